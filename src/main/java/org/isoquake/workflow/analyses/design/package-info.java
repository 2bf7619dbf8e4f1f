/** The equivalent-linear analysis and the design check in a study. */
@NullMarked
package org.isoquake.workflow.analyses.design;

import org.jspecify.annotations.NullMarked;
