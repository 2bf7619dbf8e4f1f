package org.isoquake.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.isoquake.law.MoatWall;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;

/** Adds the bearings' margins and the extras to a shear building's peaks, alike on every engine. */
public final class ShearRecorder {
  private final Run run;
  private final ShearBuilding building;
  private final Optional<FloorRecorder> floors;

  public ShearRecorder(Run run) {
    this.run = run;
    building = (ShearBuilding) run.building();
    floors =
        FloorRecorder.wanted(run)
            ? Optional.of(new FloorRecorder(run, masses(building), 1, Contact.of(run, building)))
            : Optional.empty();
  }

  /** What must be told of every step, if anything. */
  public Optional<FloorRecorder> floors() {
    return floors;
  }

  /**
   * The values of all the run's gauges.
   *
   * @param peaks the building's {@link ShearBuilding#gaugeValues}
   * @param hottest for each level, the rise in each core that heats
   */
  public double[] values(double[] peaks, IntFunction<double[]> hottest) {
    if (building.bilinear() && !run.settings().extras().any()) {
      return peaks;
    }
    List<Gauge> gauges = run.gauges();
    List<BearingGroup> groups = building.groups();
    double[] failsAt = building.failsAt();
    double[] values = Arrays.copyOf(peaks, gauges.size());
    int[] cores = new int[failsAt.length];
    for (int i = peaks.length; i < values.length; i++) {
      Gauge gauge = gauges.get(i);
      if (gauge.kind().ofBearing()) {
        BearingGroup group = groups.get(gauge.number() - 1);
        // Nothing counts after the first bearing has failed.
        double farthest = Math.min(peaks[group.level()], failsAt[group.level()]);
        values[i] =
            switch (gauge.kind()) {
              case BUCKLING_RATIO -> group.bucklingRatio(farthest);
              case CORE_TEMPERATURE -> hottest.apply(group.level())[cores[group.level()]++];
              default -> farthest / group.bearing().capacity();
            };
      } else if (gauge.kind() == Gauge.Kind.MOAT_FORCE) {
        int level = building.placeOf(gauge.number());
        values[i] =
            building.levels().get(level).devices().stream()
                .mapToDouble(
                    spring -> spring instanceof MoatWall wall ? wall.impact(peaks[level]) : 0)
                .sum();
      } else {
        values[i] = floors.orElseThrow().value(gauge);
      }
    }
    return values;
  }

  private static List<FloorRecorder.Mass> masses(ShearBuilding building) {
    List<FloorRecorder.Mass> masses = new ArrayList<>();
    double foot = 0;
    for (Level level : building.levels()) {
      double top = foot + (level instanceof Level.Storey storey ? storey.height() : 0);
      masses.add(new FloorRecorder.Mass(level.number(), level.mass(), foot, top));
      foot = top;
    }
    for (TunedMass device : building.tunedMasses()) {
      FloorRecorder.Mass floor = masses.get(building.placeOf(device.floor()));
      masses.add(
          new FloorRecorder.Mass(floor.number(), device.mass(), floor.foot(), floor.elevation()));
    }
    return masses;
  }
}
