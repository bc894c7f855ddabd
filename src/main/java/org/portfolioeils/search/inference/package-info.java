/** Finds a coloring that is hidden in a random graph, where local search sees no way to it. */
@NullMarked
package org.portfolioeils.search.inference;

import org.jspecify.annotations.NullMarked;
