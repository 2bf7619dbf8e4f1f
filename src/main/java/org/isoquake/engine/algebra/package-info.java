/** Sparse and skyline matrices in double precision, for loops that run in every time step. */
@NullMarked
package org.isoquake.engine.algebra;

import org.jspecify.annotations.NullMarked;
