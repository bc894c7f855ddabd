/** Jazzer targets for the parsers. The only allowed outcomes are a graph, a coloring or the input error. */
@NullMarked
package org.portfolioeils.bench.fuzz;

import org.jspecify.annotations.NullMarked;
