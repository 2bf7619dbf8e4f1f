/** {@code analyses: response_surface}. */
@NullMarked
package org.isoquake.method.surface;

import org.jspecify.annotations.NullMarked;
