/** {@code analyses: chaos}. */
@NullMarked
package org.isoquake.workflow.analyses.chaos;

import org.jspecify.annotations.NullMarked;
