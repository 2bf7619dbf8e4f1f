package org.isoquake.workflow.analyses;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.probability.Point;
import org.isoquake.response.Response;
import org.isoquake.study.file.StudyException;
import org.isoquake.vibration.PassageFormula;
import org.isoquake.vibration.Stationary;
import org.isoquake.vibration.VibrationException;
import org.isoquake.workflow.records.SeismicInputReader;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** A variant's stationary response to the study's excitation, as analyses ask for it. */
public record RandomVibration(Setup setup, Variant variant) {
  /** Each response's expected peak. */
  public PointModel peaks(List<Response> responses) {
    return model(
        responses.stream().map(Response::name).toList(),
        (solved, r) -> solved.of(solved.governing(responses.get(r))).expectedPeak(),
        ShakenModel.NO_RESULT);
  }

  /** The probability of passing each limit. */
  public PointModel firstPassage(List<Limit> limits, PassageFormula formula) {
    List<Response> responses =
        limits.stream().map(limit -> setup.response(variant, limit.response())).toList();
    return model(
        limits.stream().map(Limit::name).toList(),
        (solved, l) -> solved.firstPassage(responses.get(l), limits.get(l).value(), formula),
        1);
  }

  /**
   * Numbers of the response, by their place among {@code names}.
   *
   * @param inSearch stands for each at a trial design that has no such response, as when it lacks
   *     damping
   */
  public PointModel model(
      List<String> names, ToDoubleBiFunction<Stationary, Integer> reading, double inSearch) {
    Function<Point, double[]> one =
        point -> {
          double[] values = new double[names.size()];
          try {
            Stationary solved = setup.stationary(variant, point);
            Arrays.setAll(values, i -> reading.applyAsDouble(solved, i));
          } catch (VibrationException e) {
            if (setup.file().design().names().stream().noneMatch(point::has)) {
              throw failure(e);
            }
            Arrays.fill(values, inSearch);
          }
          return values;
        };
    return new PointModel(
        names,
        points -> {
          setup.file().check(points, "an analysis");
          setup.file().requireSound();
          return points.parallelStream().map(one).toList();
        });
  }

  /** The problem with the study that this is. */
  public StudyException failure(VibrationException cause) {
    return setup
        .file()
        .root()
        .entry(SeismicInputReader.EXCITATION)
        .failure("%s", cause.getMessage());
  }
}
