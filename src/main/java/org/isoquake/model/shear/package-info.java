/** Shear buildings: their keys and their chapter. */
@NullMarked
package org.isoquake.model.shear;

import org.jspecify.annotations.NullMarked;
