/** Writes answers, and reads colorings and pins, in the user's names. */
@NullMarked
package org.portfolioeils.io.coloring;

import org.jspecify.annotations.NullMarked;
