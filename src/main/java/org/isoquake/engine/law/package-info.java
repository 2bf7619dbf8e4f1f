/** The force laws of bearings and devices, with their state, for every kind of model. */
@NullMarked
package org.isoquake.engine.law;

import org.jspecify.annotations.NullMarked;
