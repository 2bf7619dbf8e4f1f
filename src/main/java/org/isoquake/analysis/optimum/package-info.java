/**
 * The choice of design values: the least mean failure probability, or the least response within
 * limits.
 */
@NullMarked
package org.isoquake.analysis.optimum;

import org.jspecify.annotations.NullMarked;
