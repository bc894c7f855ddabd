/** Other methods, to measure the solver against. */
@NullMarked
package org.portfolioeils.bench.peer;

import org.jspecify.annotations.NullMarked;
