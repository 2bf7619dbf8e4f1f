/** Buildings as plain immutable data, in SI. */
@NullMarked
package org.isoquake.structure;

import org.jspecify.annotations.NullMarked;
