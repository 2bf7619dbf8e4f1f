/** {@code analyses: nonstationary}. */
@NullMarked
package org.isoquake.workflow.analyses.nonstationary;

import org.jspecify.annotations.NullMarked;
