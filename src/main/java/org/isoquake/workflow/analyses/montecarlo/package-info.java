/** {@code analyses: monte_carlo}. */
@NullMarked
package org.isoquake.workflow.analyses.montecarlo;

import org.jspecify.annotations.NullMarked;
