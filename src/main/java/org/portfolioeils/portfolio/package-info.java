/** The coordinator, its workers, and what they share. */
@NullMarked
package org.portfolioeils.portfolio;

import org.jspecify.annotations.NullMarked;
