/** Monte Carlo simulation over the variables and the records. */
@NullMarked
package org.isoquake.analysis.montecarlo;

import org.jspecify.annotations.NullMarked;
