/** From bytes to lines and words: compression, encodings, quoting and the limits on input. */
@NullMarked
package org.portfolioeils.io.text;

import org.jspecify.annotations.NullMarked;
