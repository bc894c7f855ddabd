/** Lower bounds and exact search. Nothing here knows of threads, clocks or files. */
@NullMarked
package org.portfolioeils.proof;

import org.jspecify.annotations.NullMarked;
