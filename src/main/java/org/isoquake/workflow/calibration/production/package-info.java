/** The variables, bounds and report that production tests of many bearings give. */
@NullMarked
package org.isoquake.workflow.calibration.production;

import org.jspecify.annotations.NullMarked;
