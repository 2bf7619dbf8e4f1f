/** Concrete frames: their keys, their chapter and their equivalent shear model. */
@NullMarked
package org.isoquake.model.frame;

import org.jspecify.annotations.NullMarked;
