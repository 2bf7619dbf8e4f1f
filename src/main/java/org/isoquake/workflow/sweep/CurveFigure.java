package org.isoquake.workflow.sweep;

import org.isoquake.report.Display;

/**
 * The figure that a {@link ComparedCurve} belongs to.
 *
 * @param table the name of the summary table that has their numbers
 * @param subject what the curves are, as the start of a caption
 * @param logarithmic whether the horizontal axis is logarithmic
 */
public record CurveFigure(
    String table, String name, String subject, Display across, boolean logarithmic, Display up) {}
