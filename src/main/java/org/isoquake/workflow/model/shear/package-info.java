/** Shear buildings: their keys and their chapter. */
@NullMarked
package org.isoquake.workflow.model.shear;

import org.jspecify.annotations.NullMarked;
