/** {@code analyses: chaos}. */
@NullMarked
package org.isoquake.method.chaos;

import org.jspecify.annotations.NullMarked;
