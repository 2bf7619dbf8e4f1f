/** A frame as plain data, which every engine takes. */
@NullMarked
package org.isoquake.structure.mesh;

import org.jspecify.annotations.NullMarked;
