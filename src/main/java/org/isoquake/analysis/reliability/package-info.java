/** The probability that limits are exceeded, and its sensitivity. */
@NullMarked
package org.isoquake.analysis.reliability;

import org.jspecify.annotations.NullMarked;
