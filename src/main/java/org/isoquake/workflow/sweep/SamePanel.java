package org.isoquake.workflow.sweep;

import org.isoquake.report.CaseResult;

/**
 * Says that a panel which a system does not hand over has the values of another. For a system with
 * one limit, exceeding any limit is the same as exceeding that one.
 *
 * @param table that of the {@link Trend} or the {@link CurveFigure}
 */
public record SamePanel(String table, String panel, String sameAs) implements CaseResult {}
