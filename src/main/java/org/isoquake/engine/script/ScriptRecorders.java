package org.isoquake.engine.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.RecordedRows;
import org.isoquake.engine.UserBuildingRecorder;
import org.isoquake.engine.script.command.UnsupportedException;
import org.isoquake.engine.script.solver.Gauges;
import org.isoquake.structure.UserBuilding;

/** Takes down in memory what the recorders of a run on OpenSees would write to their files. */
final class ScriptRecorders implements RecordedRows {
  private final UserBuilding building;
  private final Gauges gauges;
  private final Tags tags;
  private final Map<String, History> histories = new LinkedHashMap<>();
  private final Map<String, Envelope> envelopes = new LinkedHashMap<>();
  private double time;

  private record History(Supplier<double[]> reading, List<double[]> rows) {}

  private record Envelope(Supplier<double[]> reading, double[][] extremes) {}

  /** Places the gauges, including those for the forces of some bearings. */
  ScriptRecorders(UserBuilding building, List<Integer> loopedElements, Tags tags, Gauges gauges) {
    this.building = building;
    this.gauges = gauges;
    this.tags = tags;
    List<Integer> floors = building.floors().stream().map(UserBuilding.Floor::node).toList();
    List<Integer> ends =
        building.isolators().stream().flatMap(isolator -> tags.ends(isolator).stream()).toList();
    List<Integer> moving =
        Stream.of(floors, ends, building.nodesBelow()).flatMap(List::stream).toList();
    keep("displacement", Stream.concat(Stream.of(() -> time), along(moving, gauges::displacement)));
    keep("acceleration", along(floors, gauges::acceleration));
    keep("reaction", along(building.supports(), gauges::reaction));
    for (int tag : loopedElements) {
      histories.put("bearing-" + tag, new History(response(tag, "force"), new ArrayList<>()));
    }
    List<UserBuilding.Quantity> quantities = building.options().quantities();
    for (int q = 0; q < quantities.size(); q++) {
      UserBuilding.Quantity quantity = quantities.get(q);
      for (int tag : quantity.tags()) {
        Supplier<double[]> reading =
            quantity.ofNodes() ? ofNode(tag, quantity) : response(tag, quantity.response());
        envelopes.put(UserBuildingRecorder.file(q, tag), new Envelope(reading, new double[3][0]));
      }
    }
  }

  /** Takes down one step. */
  void record(double now) {
    time = now;
    for (History history : histories.values()) {
      history.rows.add(history.reading.get());
    }
    for (Envelope envelope : envelopes.values()) {
      double[] values = envelope.reading.get();
      double[][] extremes = envelope.extremes;
      if (extremes[0].length == 0) {
        Arrays.setAll(extremes, row -> values.clone());
      }
      for (int i = 0; i < values.length; i++) {
        extremes[0][i] = Math.min(extremes[0][i], values[i]);
        extremes[1][i] = Math.max(extremes[1][i], values[i]);
        extremes[2][i] = Math.max(-extremes[0][i], extremes[1][i]);
      }
    }
  }

  /** The largest storey drift ratio, from the state in which the gauges are first read. */
  DoubleSupplier largestDrift() {
    List<DoubleSupplier> drifts = new ArrayList<>();
    Optional<Integer> last = Optional.empty();
    for (UserBuilding.Floor floor : building.floors()) {
      Optional<Integer> below = floor.nodeBelow().isPresent() ? floor.nodeBelow() : last;
      double height = floor.height() / building.script().metre();
      for (int way : height > 0 ? building.shakenFreedoms() : List.<Integer>of()) {
        DoubleSupplier upper = gauges.displacement(tags.node(floor.node()), tags.freedom(way));
        DoubleSupplier lower =
            below
                .map(tag -> gauges.displacement(tags.node(tag), tags.freedom(way)))
                .orElse(() -> 0);
        drifts.add(() -> (upper.getAsDouble() - lower.getAsDouble()) / height);
      }
      last = Optional.of(floor.node());
    }
    DoubleSupplier[] all = drifts.toArray(DoubleSupplier[]::new);
    List<double[]> start = new ArrayList<>();
    return () -> {
      if (start.isEmpty()) {
        start.add(Gauges.read(all));
      }
      return MathArrays.distanceInf(start.get(0), Gauges.read(all));
    };
  }

  @Override
  public double[][] envelope(String name, int count) {
    return Objects.requireNonNull(envelopes.get(name)).extremes;
  }

  @Override
  public double[] row(String name, int count) {
    return rows(name).get(0);
  }

  @Override
  public void eachStep(Map<String, Integer> widths, Consumer<Map<String, double[]>> action) {
    Map<String, double[]> step = new HashMap<>();
    for (int i = 0; i < rows("displacement").size(); i++) {
      for (String name : widths.keySet()) {
        step.put(name, rows(name).get(i));
      }
      action.accept(step);
    }
  }

  @Override
  public boolean has(String name) {
    return histories.containsKey(name);
  }

  private interface NodalGauge {
    DoubleSupplier at(int node, int freedom);
  }

  private List<double[]> rows(String name) {
    return Objects.requireNonNull(histories.get(name)).rows;
  }

  private Stream<DoubleSupplier> along(List<Integer> nodes, NodalGauge gauge) {
    return nodes.stream()
        .flatMap(
            tag ->
                building.shakenFreedoms().stream()
                    .map(way -> gauge.at(tags.node(tag), tags.freedom(way))));
  }

  private void keep(String name, Stream<DoubleSupplier> columns) {
    DoubleSupplier[] all = columns.toArray(DoubleSupplier[]::new);
    histories.put(name, new History(() -> Gauges.read(all), new ArrayList<>()));
  }

  private Supplier<double[]> ofNode(int tag, UserBuilding.Quantity quantity) {
    NodalGauge kind =
        switch (quantity.response()) {
          case "vel" -> gauges::velocity;
          case "accel" -> gauges::acceleration;
          case "reaction" -> gauges::reaction;
          default -> gauges::displacement;
        };
    DoubleSupplier gauge = kind.at(tags.node(tag), tags.freedom(quantity.column()));
    return () -> new double[] {gauge.getAsDouble()};
  }

  private Supplier<double[]> response(int tag, String words) {
    return gauges
        .response(tags.element(tag), List.of(StringUtils.split(words)))
        .orElseThrow(
            () ->
                new UnsupportedException(
                    "the response '" + words + "' of element " + tag, "'quantities' in the study"));
  }
}
