/** The alternative isolation systems of a study, and their comparison. */
@NullMarked
package org.isoquake.workflow.alternatives;

import org.jspecify.annotations.NullMarked;
