/** Runs the models of users' OpenSees scripts on the built-in engine. */
@NullMarked
package org.isoquake.engine.script;

import org.jspecify.annotations.NullMarked;
