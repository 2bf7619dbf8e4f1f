package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.History;
import org.isoquake.engine.Peaks;
import org.isoquake.structure.Part;
import org.isoquake.structure.TclBuilding;
import org.isoquake.structure.UserScript;

/** A user's building, shaken and recorded by isoquake. */
record UserBuildingScript(TclBuilding building) implements ModelScript {
  @Override
  public String template() {
    return "user-model.tcl.ftl";
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public Map<String, Object> values() {
    return Map.of(
        "building",
        building,
        "script",
        building.script(),
        "home",
        UserFiles.home(building.script()),
        "name",
        Templates.quoted(building.script().main()),
        "parameters",
        UserFiles.parameters(building.script()),
        "floorNodes",
        building.floors().stream().map(TclBuilding.Floor::node).toList());
  }

  @Override
  public double[] gauges(Recorders recorders) throws IOException {
    int count = building.floors().size();
    double metre = building.script().metre();
    Peaks peaks = new Peaks(count);
    double[] start = recorders.row("initial", count);
    recorders.eachRow(
        "displacement",
        1 + count,
        row -> {
          for (int level = 0; level < count; level++) {
            TclBuilding.Floor floor = building.floors().get(level);
            peaks.deformation(
                level,
                across(row, start, level) / (floor.part() == Part.ISOLATION ? 1 : floor.height()));
          }
        });
    recorders.eachRow(
        "acceleration",
        count,
        row ->
            IntStream.range(0, count)
                .forEach(level -> peaks.acceleration(level, metre * row[level])));
    if (!building.supports().isEmpty()) {
      recorders.eachRow(
          "reaction",
          building.supports().size(),
          row -> peaks.baseShear(building.script().newton() * StatUtils.sum(row)));
    }
    return peaks.values().limit(building.gauges().size()).toArray();
  }

  /** The force is known only for the lowest level, and only from the supports' reactions. */
  @Override
  public History history(Recorders recorders) throws IOException {
    int count = building.floors().size();
    double[] start = recorders.row("initial", count);
    double[] time = recorders.series("displacement", 1 + count, row -> row[0]);
    boolean known = building.watchedLevel() == 0 && !building.supports().isEmpty();
    return new History(
        time,
        recorders.series(
            "displacement", 1 + count, row -> across(row, start, building.watchedLevel())),
        known
            ? recorders.series(
                "reaction",
                building.supports().size(),
                row -> -building.script().newton() * StatUtils.sum(row))
            : new double[0],
        recorders.series("acceleration", count, row -> building.script().metre() * row[count - 1]));
  }

  @Override
  public double seconds(int steps) {
    return 1e-3 * steps;
  }

  @Override
  public Optional<UserScript> userScript() {
    return Optional.of(building.script());
  }

  /** In m, from where gravity left the floors. */
  private double across(double[] row, double[] start, int level) {
    return building.script().metre()
        * (row[1 + level] - start[level] - (level == 0 ? 0 : row[level] - start[level - 1]));
  }
}
