/** The equitable coloring problem as an integer program, for other solvers. */
@NullMarked
package org.portfolioeils.io.lp;

import org.jspecify.annotations.NullMarked;
