/** Time histories of shear buildings in Java, by the equations of the OpenSees model. */
@NullMarked
package org.isoquake.engine.shear;

import org.jspecify.annotations.NullMarked;
