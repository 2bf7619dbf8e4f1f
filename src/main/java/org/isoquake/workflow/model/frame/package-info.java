/** Concrete frames: their keys, their chapter and their equivalent shear model. */
@NullMarked
package org.isoquake.workflow.model.frame;

import org.jspecify.annotations.NullMarked;
