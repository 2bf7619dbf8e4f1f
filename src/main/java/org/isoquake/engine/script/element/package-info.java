/**
 * The contract between the elements of users' scripts and the solver. Everything is in the script's
 * own units and axes. A plane model lies in x and y, and rotates about z.
 */
@NullMarked
package org.isoquake.engine.script.element;

import org.jspecify.annotations.NullMarked;
