/** The effective sensitivity method. */
@NullMarked
package org.isoquake.analysis.confidence;

import org.jspecify.annotations.NullMarked;
