/** Sections, and the force-based and displacement-based beam-columns that integrate them. */
@NullMarked
package org.isoquake.engine.script.element.fibre;

import org.jspecify.annotations.NullMarked;
