/** The dual response surface. */
@NullMarked
package org.isoquake.analysis.surface;

import org.jspecify.annotations.NullMarked;
