/** {@code analyses: reliability}. */
@NullMarked
package org.isoquake.method.reliability;

import org.jspecify.annotations.NullMarked;
