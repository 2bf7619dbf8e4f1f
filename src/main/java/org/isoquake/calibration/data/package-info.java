/** The results of bearing tests, as test machines and suppliers write them. */
@NullMarked
package org.isoquake.calibration.data;

import org.jspecify.annotations.NullMarked;
