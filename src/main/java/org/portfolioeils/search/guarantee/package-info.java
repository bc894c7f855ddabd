/** The coloring that always exists: equitable, with any number of colors above the maximum degree. */
@NullMarked
package org.portfolioeils.search.guarantee;

import org.jspecify.annotations.NullMarked;
