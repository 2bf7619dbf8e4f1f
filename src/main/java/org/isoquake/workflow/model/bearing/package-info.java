/** The keys of bearings, dampers and moats. */
@NullMarked
package org.isoquake.workflow.model.bearing;

import org.jspecify.annotations.NullMarked;
