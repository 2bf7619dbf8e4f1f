package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.FloorRecorder;
import org.isoquake.engine.History;
import org.isoquake.engine.Peaks;
import org.isoquake.engine.Run;
import org.isoquake.structure.UserBuilding;

/**
 * Makes the gauges of a user's building from its recorders, whose first rows are where gravity left
 * it.
 */
final class UserBuildingRecorder {
  private final Run run;
  private final UserBuilding building;
  private final Recorders recorders;
  private final int count;
  private final int ways;
  private final double metre;
  private final int width;
  private final double[] start;

  UserBuildingRecorder(Run run, Recorders recorders) throws IOException {
    this.run = run;
    building = (UserBuilding) run.building();
    this.recorders = recorders;
    count = building.floors().size();
    ways = building.directions().size();
    metre = building.script().metre();
    width = 1 + ways * (count + 2 * building.isolators().size());
    start = recorders.row("displacement", width);
  }

  static String file(int quantity, int tag) {
    return "quantity-" + (quantity + 1) + "-" + tag;
  }

  double[] gauges() throws IOException {
    Peaks peaks = new Peaks(count);
    double[] isolators = new double[building.isolators().size()];
    recorders.eachRow(
        "displacement",
        width,
        row -> {
          for (int level = 0, b = 0; level < count; level++) {
            UserBuilding.Floor floor = building.floors().get(level);
            double x = across(row, level - 1, level, 0);
            double y = across(row, level - 1, level, 1);
            double largest =
                floor.height() > 0
                    ? Math.max(Math.abs(x), Math.abs(y)) / floor.height()
                    : floor.isolators().isEmpty() ? Math.sqrt(x * x + y * y) : 0;
            for (int last = b + floor.isolators().size(); b < last; b++) {
              double resultant =
                  Math.hypot(
                      across(row, count + 2 * b, count + 2 * b + 1, 0),
                      across(row, count + 2 * b, count + 2 * b + 1, 1));
              isolators[b] = Math.max(isolators[b], resultant);
              largest = Math.max(largest, resultant);
            }
            peaks.deformation(level, largest);
          }
        });
    recorders.eachRow(
        "acceleration",
        ways * count,
        row -> {
          for (int level = 0; level < count; level++) {
            peaks.acceleration(
                level,
                metre * (ways == 1 ? row[level] : Math.hypot(row[2 * level], row[2 * level + 1])));
          }
        });
    if (!building.supports().isEmpty()) {
      recorders.eachRow(
          "reaction",
          ways * building.supports().size(),
          row -> peaks.baseShear(Math.hypot(shear(row, 0), shear(row, 1))));
    }
    double[] quantities = new double[building.options().quantities().size()];
    for (int q = 0; q < quantities.length; q++) {
      quantities[q] = quantity(q);
    }
    return MathArrays.concatenate(
        peaks.values().limit(3L * count + Math.min(1, building.supports().size())).toArray(),
        isolators,
        quantities,
        extras());
  }

  private double[] extras() throws IOException {
    if (!FloorRecorder.wanted(run)) {
      return new double[0];
    }
    FloorRecorder recorder =
        new FloorRecorder(
            run,
            building.floors().stream()
                .map(floor -> new FloorRecorder.Mass(floor.number(), 0, 0, 0))
                .toList(),
            ways,
            List.of());
    recorders.eachRow(
        "displacement",
        width,
        row ->
            recorder.step(
                row[0] - start[0], Math.hypot(moved(row, count - 1, 0), moved(row, count - 1, 1))));
    recorders.eachRow(
        "acceleration",
        ways * count,
        row -> Arrays.stream(row).forEach(value -> recorder.acceleration(metre * value)));
    return run.gauges().stream()
        .filter(gauge -> gauge.kind().extra())
        .mapToDouble(recorder::value)
        .toArray();
  }

  /** The force is known only for the lowest level, and only from the supports' reactions. */
  History history() throws IOException {
    int watched = building.watchedLevel();
    return new History(
        recorders.series("displacement", width, row -> row[0]),
        recorders.series("displacement", width, row -> across(row, watched - 1, watched, 0)),
        watched == 0 && !building.supports().isEmpty()
            ? recorders.series("reaction", ways * building.supports().size(), row -> -shear(row, 0))
            : new double[0],
        recorders.series("acceleration", ways * count, row -> metre * row[ways * (count - 1)]));
  }

  private double quantity(int place) throws IOException {
    UserBuilding.Quantity quantity = building.options().quantities().get(place);
    int row = List.of("least", "greatest", "peak").indexOf(quantity.statistic());
    DoubleStream.Builder values = DoubleStream.builder();
    for (int tag : quantity.tags()) {
      double[] envelope = recorders.envelope(file(place, tag), Recorders.ANY_WIDTH)[row];
      values.add(quantity.unit() * envelope[quantity.ofNodes() ? 0 : quantity.column() - 1]);
    }
    return values.build().reduce(row == 0 ? Math::min : Math::max).orElseThrow();
  }

  private double shear(double[] reactions, int way) {
    double sum = 0;
    for (int i = way; way < ways && i < reactions.length; i += ways) {
      sum += reactions[i];
    }
    return building.script().newton() * sum;
  }

  /** In m, between two of the recorded nodes; -1 is the ground. */
  private double across(double[] row, int lower, int upper, int way) {
    return moved(row, upper, way) - moved(row, lower, way);
  }

  private double moved(double[] row, int node, int way) {
    return node < 0 || way >= ways
        ? 0
        : metre * (row[1 + ways * node + way] - start[1 + ways * node + way]);
  }
}
