/** Repair costs from storey demands, and their integral over a hazard curve. */
@NullMarked
package org.isoquake.analysis.loss;

import org.jspecify.annotations.NullMarked;
