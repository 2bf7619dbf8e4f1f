/** The kinematics that the two-node bearings of OpenSees share. */
@NullMarked
package org.isoquake.engine.script.element.bearing;

import org.jspecify.annotations.NullMarked;
