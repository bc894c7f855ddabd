/** The commands of {@code bench/run}, one class each. */
@NullMarked
package org.portfolioeils.bench;

import org.jspecify.annotations.NullMarked;
