/** The statistics of production tests: how bearings vary within and between their lots. */
@NullMarked
package org.isoquake.calibration.production;

import org.jspecify.annotations.NullMarked;
