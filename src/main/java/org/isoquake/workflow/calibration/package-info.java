/** The command that calibrates a bearing: its input, the YAML that it writes, and its report. */
@NullMarked
package org.isoquake.workflow.calibration;

import org.jspecify.annotations.NullMarked;
