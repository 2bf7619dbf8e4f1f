/** {@code analyses: reliability}. */
@NullMarked
package org.isoquake.workflow.analyses.reliability;

import org.jspecify.annotations.NullMarked;
