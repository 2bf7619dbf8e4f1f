/** Units, and expressions such as {@code 76 kN * Qd}. */
@NullMarked
package org.isoquake.quantity;

import org.jspecify.annotations.NullMarked;
