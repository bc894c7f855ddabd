/** Reads graphs from files. Start with {@link org.portfolioeils.io.GraphFiles}. */
@NullMarked
package org.portfolioeils.io;

import org.jspecify.annotations.NullMarked;
