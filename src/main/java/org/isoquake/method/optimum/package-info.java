/** {@code analyses: optimum}. */
@NullMarked
package org.isoquake.method.optimum;

import org.jspecify.annotations.NullMarked;
