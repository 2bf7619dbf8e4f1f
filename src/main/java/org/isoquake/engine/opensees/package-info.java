/** Time histories on an OpenSees process, from Tcl templates. */
@NullMarked
package org.isoquake.engine.opensees;

import org.jspecify.annotations.NullMarked;
