/** {@code analyses: response_surface}. */
@NullMarked
package org.isoquake.workflow.analyses.surface;

import org.jspecify.annotations.NullMarked;
