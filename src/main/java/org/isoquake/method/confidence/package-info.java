/** {@code analyses: confidence}. */
@NullMarked
package org.isoquake.method.confidence;

import org.jspecify.annotations.NullMarked;
