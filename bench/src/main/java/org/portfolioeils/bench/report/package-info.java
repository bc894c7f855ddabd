/** Tables, statistics and plots. */
@NullMarked
package org.portfolioeils.bench.report;

import org.jspecify.annotations.NullMarked;
