/** Starts solvers as processes, watches them and checks what they leave. */
@NullMarked
package org.portfolioeils.bench.run;

import org.jspecify.annotations.NullMarked;
