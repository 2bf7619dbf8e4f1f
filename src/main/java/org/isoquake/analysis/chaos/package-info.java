/** Hermite polynomial chaos. */
@NullMarked
package org.isoquake.analysis.chaos;

import org.jspecify.annotations.NullMarked;
