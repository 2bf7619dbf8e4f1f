/** {@code analyses: confidence}. */
@NullMarked
package org.isoquake.workflow.analyses.confidence;

import org.jspecify.annotations.NullMarked;
