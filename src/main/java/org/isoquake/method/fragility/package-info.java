/** {@code analyses: fragility}. */
@NullMarked
package org.isoquake.method.fragility;

import org.jspecify.annotations.NullMarked;
