/** Kriging: a Gaussian process through points of any function, and what follows from it. */
@NullMarked
package org.isoquake.analysis.kriging;

import org.jspecify.annotations.NullMarked;
