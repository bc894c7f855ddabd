/** One self-contained HTML page about a run. */
@NullMarked
package org.portfolioeils.io.report;

import org.jspecify.annotations.NullMarked;
