/** Solves the model of a user's script under gravity and under ground motion. */
@NullMarked
package org.isoquake.engine.script.solver;

import org.jspecify.annotations.NullMarked;
