package org.isoquake.analysis;

import java.util.List;
import java.util.function.UnaryOperator;

/** A model or its surrogate, as a function of so many independent standard normals. */
public record StandardModel(
    List<String> responses, int dimension, UnaryOperator<List<double[]>> source) {
  /** For each point, its responses. */
  public List<double[]> at(List<double[]> points) {
    return source.apply(points);
  }

  /** The same model, with each point that gives no result taken for a collapse. */
  public StandardModel missingAsFailed() {
    return new StandardModel(
        responses,
        dimension,
        points ->
            at(points).stream()
                .map(values -> new Observations(values).missingAsFailed().all())
                .toList());
  }
}
