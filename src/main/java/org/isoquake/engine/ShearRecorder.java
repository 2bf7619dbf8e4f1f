package org.isoquake.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.isoquake.law.LawState;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Spring;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;

/**
 * Emits the channels of a shear building, alike on every engine. The engines find the peaks of the
 * usual responses themselves, which is several times faster, so they give it the steps only when
 * {@link #wanted}.
 */
public final class ShearRecorder {
  private final Run run;
  private final ShearBuilding building;
  private final Channels channels;
  private final List<BearingGroup> groups;
  private final FloorRecorder floors;
  private final Series[] deformationChannels;
  private final Series[] accelerationChannels;
  private final Series baseShear;
  private final List<Replay> bearings;
  private final Map<Integer, Replay> walls = new TreeMap<>();
  private final BearingLoops loops;
  private boolean collapsed;

  /**
   * The force of some springs that act side by side, from the displacements that an engine found.
   */
  private static final class Replay {
    private final List<LawState> laws;
    private double time;
    private double displacement;
    private double velocity;

    Replay(List<? extends Spring> springs) {
      laws = springs.stream().map(Spring::springState).toList();
    }

    double force(double seconds, double next) {
      double dt = seconds - time;
      velocity = 2 * (next - displacement) / dt - velocity;
      time = seconds;
      displacement = next;
      double sum = 0;
      for (LawState law : laws) {
        law.follow(next, 0, velocity, dt);
        law.commit();
        sum += law.fx();
      }
      return sum;
    }
  }

  public ShearRecorder(Run run) {
    this.run = run;
    building = (ShearBuilding) run.building();
    groups = building.groups();
    channels = new Channels(run, Contact.of(run, building));
    List<Level> levels = building.levels();
    floors = new FloorRecorder(run, channels, masses(building));
    deformationChannels =
        Stream.concat(
                levels.stream()
                    .map(
                        level ->
                            channels.open(
                                level instanceof Level.Storey
                                    ? ChannelKind.DRIFT
                                    : ChannelKind.ISOLATOR_DISPLACEMENT,
                                level.number())),
                building.tunedMasses().stream()
                    .map(device -> channels.open(ChannelKind.STROKE, device.number())))
            .toArray(Series[]::new);
    accelerationChannels =
        channels.open(ChannelKind.ACCELERATION, levels.stream().mapToInt(Level::number));
    baseShear = channels.open(ChannelKind.BASE_SHEAR, 0);
    bearings =
        groups.stream()
            .filter(group -> BearingLoops.wanted(run))
            .map(group -> new Replay(group.bearing().springs(group.weight())))
            .toList();
    loops = new BearingLoops(channels, bearings.size());
    for (int level = 0; run.traced() && level < levels.size(); level++) {
      if (!moat(level).isEmpty()) {
        walls.put(level, new Replay(moat(level)));
      }
    }
  }

  /** Whether a run needs its steps. */
  public static boolean wanted(Run run) {
    return FloorRecorder.wanted(run)
        || run.settings().extras().kinds().stream()
            .anyMatch(kind -> kind != ResponseKind.MOAT_FORCE);
  }

  /**
   * Notes the end of a step, unless a storey has collapsed before it.
   *
   * @param deformations across each level, and then across each tuned mass's spring
   * @param accelerations of each mass, absolute
   */
  public void step(
      double seconds,
      double[] deformations,
      double[] accelerations,
      double roofDisplacement,
      double shear) {
    if (collapsed) {
      return;
    }
    channels.step(seconds);
    for (int i = 0; i < deformations.length; i++) {
      boolean level = i < accelerationChannels.length;
      deformationChannels[i].add(
          level ? deformations[i] / building.levels().get(i).driftLength() : deformations[i]);
      if (level) {
        accelerationChannels[i].add(accelerations[i]);
        collapsed |=
            building.levels().get(i) instanceof Level.Storey storey
                && Math.abs(deformations[i]) / storey.height() >= run.settings().collapseDrift();
      }
    }
    baseShear.add(shear);
    floors.roof().add(roofDisplacement);
    floors.step(seconds, new double[][] {accelerations});
    for (int g = 0; g < bearings.size(); g++) {
      double displacement = deformations[groups.get(g).level()];
      channels.open(ChannelKind.BEARING_DISPLACEMENT, g + 1).add(displacement);
      loops.add(g, bearings.get(g).force(seconds, displacement), 0, displacement, 0);
    }
    walls.forEach(
        (level, wall) ->
            channels
                .open(ChannelKind.MOAT_FORCE, building.levels().get(level).number())
                .add(wall.force(seconds, deformations[level])));
  }

  /**
   * Judges the run.
   *
   * @param peaks the building's {@link ShearBuilding#demandValues}
   * @param hottest for each level, the rise in each core that heats
   */
  public Outcome judge(
      double[] peaks, IntFunction<double[]> hottest, boolean finished, String note, String log) {
    Optional<History> history = run.traced() ? Optional.of(channels.history()) : Optional.empty();
    double[] failsAt = building.failsAt();
    int[] cores = new int[failsAt.length];
    for (int g = 0; g < groups.size(); g++) {
      BearingGroup group = groups.get(g);
      // Nothing counts after the first bearing has failed.
      double farthest = Math.min(peaks[group.level()], failsAt[group.level()]);
      channels.open(ChannelKind.BUCKLING_RATIO, g + 1).add(group.bucklingRatio(farthest));
      channels.open(ChannelKind.CAPACITY_RATIO, g + 1).add(farthest / group.bearing().capacity());
      if (group.bearing().law().heats()) {
        channels
            .open(ChannelKind.CORE_TEMPERATURE, g + 1)
            .add(hottest.apply(group.level())[cores[group.level()]++]);
      }
    }
    double[] values = channels.values();
    System.arraycopy(peaks, 0, values, 0, peaks.length);
    List<Demand> demands = run.demands();
    for (int i = 0; i < values.length; i++) {
      if (demands.get(i).is(ResponseKind.MOAT_FORCE)) {
        int level = building.placeOf(demands.get(i).number());
        values[i] = moat(level).stream().mapToDouble(wall -> wall.impact(peaks[level])).sum();
      }
    }
    Outcome outcome = Outcome.judge(run, values, finished, note, log);
    return history.map(outcome::with).orElse(outcome);
  }

  private List<MoatWall> moat(int level) {
    return building.levels().get(level).devices().stream()
        .filter(MoatWall.class::isInstance)
        .map(MoatWall.class::cast)
        .toList();
  }

  private static List<FloorRecorder.Mass> masses(ShearBuilding building) {
    List<FloorRecorder.Mass> masses = new ArrayList<>();
    double foot = 0;
    for (Level level : building.levels()) {
      double top = foot + (level instanceof Level.Storey storey ? storey.height() : 0);
      masses.add(
          new FloorRecorder.Mass(
              level.number(), level instanceof Level.Isolation, level.mass(), foot, top));
      foot = top;
    }
    for (TunedMass device : building.tunedMasses()) {
      FloorRecorder.Mass floor = masses.get(building.placeOf(device.floor()));
      masses.add(
          new FloorRecorder.Mass(
              floor.number(), false, device.mass(), floor.foot(), floor.elevation()));
    }
    return masses;
  }
}
