/** The immutable graph, the problem posed on it, colorings and the checker. Vertices and colors count from 0. */
@NullMarked
package org.portfolioeils.graph;

import org.jspecify.annotations.NullMarked;
