/**
 * The general finite-element model, which the built-in engine and the OpenSees scripts both take,
 * and the mesher of frames.
 */
@NullMarked
package org.isoquake.structure.fem;

import org.jspecify.annotations.NullMarked;
