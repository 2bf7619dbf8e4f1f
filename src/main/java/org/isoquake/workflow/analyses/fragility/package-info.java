/** {@code analyses: fragility}. */
@NullMarked
package org.isoquake.workflow.analyses.fragility;

import org.jspecify.annotations.NullMarked;
