/** The stationary response of linear shear buildings to random shaking. */
@NullMarked
package org.isoquake.vibration;

import org.jspecify.annotations.NullMarked;
