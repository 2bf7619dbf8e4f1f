/** {@code analyses: random_vibration}. */
@NullMarked
package org.isoquake.method.vibration;

import org.jspecify.annotations.NullMarked;
