/** The command line: arguments, progress, signals, output files and exit codes, on top of the public API. */
@NullMarked
package org.portfolioeils.cli;

import org.jspecify.annotations.NullMarked;
