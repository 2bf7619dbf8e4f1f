/** {@code analyses: monte_carlo}. */
@NullMarked
package org.isoquake.method.montecarlo;

import org.jspecify.annotations.NullMarked;
