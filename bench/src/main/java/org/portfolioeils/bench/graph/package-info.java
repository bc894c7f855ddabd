/** Graphs, generators and a checker of answers. The DIMACS reader and the checker share no code with the solver. */
@NullMarked
package org.portfolioeils.bench.graph;

import org.jspecify.annotations.NullMarked;
