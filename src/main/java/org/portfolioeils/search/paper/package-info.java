/** The methods of Coco and Noronha (2012) and of the papers that they build on. */
@NullMarked
package org.portfolioeils.search.paper;

import org.jspecify.annotations.NullMarked;
