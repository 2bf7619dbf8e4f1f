/** The stationary response of linear shear buildings to random excitation. */
@NullMarked
package org.isoquake.vibration;

import org.jspecify.annotations.NullMarked;
