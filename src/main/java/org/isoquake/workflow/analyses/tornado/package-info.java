/** {@code analyses: tornado}. */
@NullMarked
package org.isoquake.workflow.analyses.tornado;

import org.jspecify.annotations.NullMarked;
