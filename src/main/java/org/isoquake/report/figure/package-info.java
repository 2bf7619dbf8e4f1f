/** Figures for a paper, as SVG and PNG. */
@NullMarked
package org.isoquake.report.figure;

import org.jspecify.annotations.NullMarked;
