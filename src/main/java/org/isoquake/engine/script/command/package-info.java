/** Interprets the commands of a user's script as a finite-element model. */
@NullMarked
package org.isoquake.engine.script.command;

import org.jspecify.annotations.NullMarked;
