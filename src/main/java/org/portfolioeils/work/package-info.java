/** Counted work and seeded randomness: what makes a strategy stoppable, fair and repeatable. */
@NullMarked
package org.portfolioeils.work;

import org.jspecify.annotations.NullMarked;
