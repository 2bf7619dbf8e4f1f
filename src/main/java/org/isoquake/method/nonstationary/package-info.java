/** {@code analyses: nonstationary}. */
@NullMarked
package org.isoquake.method.nonstationary;

import org.jspecify.annotations.NullMarked;
