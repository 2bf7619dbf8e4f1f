/** The fit of a bearing's law to laboratory tests, and the statistics of production tests. */
@NullMarked
package org.isoquake.calibration;

import org.jspecify.annotations.NullMarked;
