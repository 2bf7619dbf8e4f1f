/** {@code analyses: optimum}. */
@NullMarked
package org.isoquake.workflow.analyses.optimum;

import org.jspecify.annotations.NullMarked;
