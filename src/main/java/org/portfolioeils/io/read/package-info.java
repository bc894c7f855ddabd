/** The graph formats, one parser each, and their detection. */
@NullMarked
package org.portfolioeils.io.read;

import org.jspecify.annotations.NullMarked;
