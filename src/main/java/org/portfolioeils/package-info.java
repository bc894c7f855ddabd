/** The solver's API. Start with {@link org.portfolioeils.Solver}. Vertices count from 0 and colors from 1. */
@NullMarked
package org.portfolioeils;

import org.jspecify.annotations.NullMarked;
