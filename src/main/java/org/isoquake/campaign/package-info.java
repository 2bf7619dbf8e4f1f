/** Scheduling runs, and keeping their outcomes. */
@NullMarked
package org.isoquake.campaign;

import org.jspecify.annotations.NullMarked;
