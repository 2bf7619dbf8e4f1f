/** {@code analyses: tornado}. */
@NullMarked
package org.isoquake.method.tornado;

import org.jspecify.annotations.NullMarked;
