/** {@code analyses: random_vibration}. */
@NullMarked
package org.isoquake.workflow.analyses.vibration;

import org.jspecify.annotations.NullMarked;
