/** The elastomeric and lead-rubber bearings of users' scripts. */
@NullMarked
package org.isoquake.engine.script.element.rubber;

import org.jspecify.annotations.NullMarked;
