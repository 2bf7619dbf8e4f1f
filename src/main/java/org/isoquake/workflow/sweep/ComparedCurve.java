package org.isoquake.workflow.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isoquake.probability.Estimate;
import org.isoquake.report.CaseResult;

/**
 * A curve that is drawn in one panel with those of the other isolation systems.
 *
 * @param ys an estimate at each of {@code xs}, whose intervals make a band
 */
public record ComparedCurve(CurveFigure figure, String panel, List<Double> xs, List<Estimate> ys)
    implements CaseResult {
  /** A curve of a function. */
  public static ComparedCurve of(
      CurveFigure figure, String panel, double[] xs, IntFunction<Estimate> atIndex) {
    return new ComparedCurve(
        figure,
        panel,
        Arrays.stream(xs).boxed().toList(),
        IntStream.range(0, xs.length).mapToObj(atIndex).toList());
  }
}
