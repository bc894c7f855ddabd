/** GraphML, GML and DOT through JGraphT's importers, behind a first pass that guards them. */
@NullMarked
package org.portfolioeils.io.nested;

import org.jspecify.annotations.NullMarked;
