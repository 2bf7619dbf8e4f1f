/** The least-squares fit of a bearing's law to tests, with the intervals of its parameters. */
@NullMarked
package org.isoquake.calibration.fit;

import org.jspecify.annotations.NullMarked;
