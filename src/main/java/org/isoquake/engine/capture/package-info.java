/** The log of the commands with which a user's script builds its model. */
@NullMarked
package org.isoquake.engine.capture;

import org.jspecify.annotations.NullMarked;
