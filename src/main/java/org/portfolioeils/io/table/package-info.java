/** Rows of cells, from spreadsheets and from lists typed by hand, and where their header and columns are. */
@NullMarked
package org.portfolioeils.io.table;

import org.jspecify.annotations.NullMarked;
