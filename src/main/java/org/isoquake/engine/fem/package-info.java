/**
 * Frames on the built-in engine.
 *
 * <p>Fibres and the matrix's factor are in {@code float}, eight to a vector. Members, nodes and the
 * test of equilibrium are in {@code double}.
 */
@NullMarked
package org.isoquake.engine.fem;

import org.jspecify.annotations.NullMarked;
