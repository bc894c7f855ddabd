/** The iterated local search and the operators that plug into it. Nothing here knows of threads, clocks or files. */
@NullMarked
package org.portfolioeils.search;

import org.jspecify.annotations.NullMarked;
