/** The solver as a JGraphT algorithm. */
@NullMarked
package org.portfolioeils.jgrapht;

import org.jspecify.annotations.NullMarked;
