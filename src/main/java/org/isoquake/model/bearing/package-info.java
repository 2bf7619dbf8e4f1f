/** The keys of bearings, dampers and moats. */
@NullMarked
package org.isoquake.model.bearing;

import org.jspecify.annotations.NullMarked;
