package org.isoquake.engine;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.motion.Recording;
import org.isoquake.response.ChannelKind;

/**
 * Emits the channels that follow from the floors' accelerations, alike for every kind of model and
 * on every engine.
 */
public final class FloorRecorder {
  private static final List<ChannelKind> EMITTED =
      List.of(
          ChannelKind.ROOF_DISPLACEMENT,
          ChannelKind.VELOCITY,
          ChannelKind.STOREY_SHEAR,
          ChannelKind.OVERTURNING_MOMENT,
          ChannelKind.ISOLATOR_SHEAR,
          ChannelKind.GROUND_ACCELERATION,
          ChannelKind.INPUT_ENERGY,
          ChannelKind.KINETIC_ENERGY);

  private final Run run;
  private final Series groundChannel;
  private final Series verticalChannel;
  private final Series inputChannel;
  private final Series kineticChannel;
  private final Recording excitation;
  private final Mass[] masses;
  private final boolean weighed;
  private final Series[] velocityChannels;
  private final Series[] shearChannels;
  private final Series[] momentChannels;
  private final Series[] layerChannels;
  private final Series roof;
  private final boolean energies;
  private final Work input = new Work();

  // As of the last step, along x and y: each mass's motion, and then the ground's.
  private final double[][] accelerations;
  private final double[][] velocities;
  private final double[] groundDisplacement = new double[2];
  private double time;

  /**
   * A floor, or a mass that stands on one. The floors come first.
   *
   * @param number of its level
   * @param mass zero if it is not known
   * @param foot the elevation of that level's foot
   */
  public record Mass(int number, boolean onBearings, double mass, double foot, double elevation) {}

  public FloorRecorder(Run run, Channels channels, List<Mass> masses) {
    this.run = run;
    groundChannel = channels.open(ChannelKind.GROUND_ACCELERATION, 0);
    verticalChannel = channels.open(ChannelKind.VERTICAL_GROUND_ACCELERATION, 0);
    inputChannel = channels.open(ChannelKind.INPUT_ENERGY, 0);
    kineticChannel = channels.open(ChannelKind.KINETIC_ENERGY, 0);
    this.masses = masses.toArray(Mass[]::new);
    excitation = run.excitation();
    weighed = masses.stream().anyMatch(mass -> mass.mass > 0);
    int[] floors = masses.stream().mapToInt(Mass::number).distinct().toArray();
    velocityChannels = channels.open(ChannelKind.VELOCITY, IntStream.of(floors));
    shearChannels = channels.open(ChannelKind.STOREY_SHEAR, IntStream.of(floors));
    momentChannels = channels.open(ChannelKind.OVERTURNING_MOMENT, IntStream.of(floors));
    layerChannels = channels.open(ChannelKind.ISOLATOR_SHEAR, IntStream.of(floors));
    roof = channels.open(ChannelKind.ROOF_DISPLACEMENT, 0);
    energies =
        Stream.of(
                ChannelKind.GROUND_ACCELERATION,
                ChannelKind.INPUT_ENERGY,
                ChannelKind.KINETIC_ENERGY)
            .anyMatch(run::needs);
    accelerations = new double[2][masses.size() + 1];
    velocities = new double[2][masses.size() + 1];
  }

  /** Whether a run needs more than the peaks of its building's usual responses. */
  public static boolean wanted(Run run) {
    return run.traced()
        || !run.settings().extras().oscillators().isEmpty()
        || run.settings().extras().kinds().stream()
            .anyMatch(kind -> EMITTED.contains(kind.channel()));
  }

  /** The channel into which the model's recorder emits the roof's displacement over the ground. */
  public Series roof() {
    return roof;
  }

  /**
   * Notes the end of a step.
   *
   * @param absolute each mass's acceleration, along x and then along y
   * @param baseShear along x and y, for a model whose masses are not known; empty if that is not
   *     known either
   */
  public void step(double seconds, double[][] absolute, double... baseShear) {
    double sample = seconds / excitation.first().timeStep();
    int ground = masses.length;
    for (int way = 0; way < absolute.length; way++) {
      double groundVelocity = velocities[way][ground];
      for (int m = 0; m <= ground; m++) {
        double next =
            m < ground
                ? absolute[way][m]
                : energies && way < excitation.components().size()
                    ? run.scale() * excitation.components().get(way).at(sample)
                    : 0;
        // The trapezoidal rule is Newmark's own.
        velocities[way][m] += (seconds - time) * (next + accelerations[way][m]) / 2;
        accelerations[way][m] = next;
      }
      groundDisplacement[way] += (seconds - time) * (groundVelocity + velocities[way][ground]) / 2;
    }
    time = seconds;
    for (int floor = 0; floor < velocityChannels.length; floor++) {
      velocityChannels[floor].add(velocities[0][floor], velocities[1][floor]);
      if (weighed) {
        emitAbove(shearChannels[floor], floor, false);
        emitAbove(momentChannels[floor], floor, true);
      }
      if (weighed && masses[floor].onBearings) {
        emitAbove(layerChannels[floor], floor, false);
      }
    }
    if (energies) {
      emitEnergies(
          sample,
          weighed ? new double[] {resisted(0, 0, false), resisted(0, 1, false)} : baseShear);
    }
  }

  private void emitEnergies(double sample, double[] baseShear) {
    groundChannel.add(accelerations[0][masses.length], accelerations[1][masses.length]);
    excitation.vertical().ifPresent(up -> verticalChannel.add(run.scale() * up.at(sample)));
    if (baseShear.length > 0) {
      inputChannel.add(
          input.advance(
              -baseShear[0], -baseShear[1], groundDisplacement[0], groundDisplacement[1]));
    }
    if (weighed) {
      double kinetic = 0;
      for (int m = 0; m < masses.length; m++) {
        kinetic +=
            masses[m].mass
                * (velocities[0][m] * velocities[0][m] + velocities[1][m] * velocities[1][m])
                / 2;
      }
      kineticChannel.add(kinetic);
    }
  }

  private void emitAbove(Series channel, int floor, boolean moment) {
    if (channel.wanted()) {
      channel.add(resisted(floor, 0, moment), resisted(floor, 1, moment));
    }
  }

  /** The shear or the moment with which a level resists the inertia of all that it carries. */
  private double resisted(int floor, int way, boolean moment) {
    double sum = 0;
    for (int m = floor; m < masses.length; m++) {
      if (masses[m].number >= masses[floor].number) {
        sum -=
            masses[m].mass
                * (moment ? masses[m].elevation - masses[floor].foot : 1)
                * accelerations[way][m];
      }
    }
    return sum;
  }
}
