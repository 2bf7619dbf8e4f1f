package org.isoquake.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.structure.Extras;
import org.isoquake.structure.Gauge;

/**
 * The extras that follow from the floors' movements, alike for every kind of model and on every
 * engine.
 */
public final class FloorRecorder {
  private final Run run;
  private final List<Mass> masses;
  private final int directions;
  private final int finestParts;
  private final DoubleStream.Builder clock = DoubleStream.builder();
  private final DoubleStream.Builder samples = DoubleStream.builder();
  private double[] times = new double[0];
  private double[][][] histories = new double[0][][];
  private double roof;

  /**
   * A floor, or a mass that stands on one. The floors come first.
   *
   * @param number of its level
   * @param foot the elevation of that level's foot
   */
  public record Mass(int number, double mass, double foot, double elevation) {}

  public FloorRecorder(Run run, List<Mass> masses, int directions, List<Contact> contacts) {
    finestParts = contacts.stream().mapToInt(Contact::parts).max().orElse(1);
    this.run = run;
    this.masses = masses;
    this.directions = directions;
  }

  /** Whether a run needs one. */
  public static boolean wanted(Run run) {
    return !run.settings().extras().oscillators().isEmpty()
        || Stream.of(
                Gauge.Kind.ROOF_DISPLACEMENT,
                Gauge.Kind.VELOCITY,
                Gauge.Kind.STOREY_SHEAR,
                Gauge.Kind.OVERTURNING_MOMENT)
            .anyMatch(run::asks);
  }

  /** Notes the end of a step, and how far the roof then is from its place over the ground. */
  public void step(double seconds, double roofDisplacement) {
    clock.add(seconds);
    roof = Math.max(roof, Math.abs(roofDisplacement));
  }

  /**
   * Notes an absolute acceleration. Each step has one for each mass in turn, in each direction in
   * turn.
   */
  public void acceleration(double value) {
    samples.add(value);
  }

  /** Once all steps are noted. */
  public double value(Gauge gauge) {
    if (histories.length == 0) {
      close();
    }
    if (gauge.kind() == Gauge.Kind.ROOF_DISPLACEMENT) {
      return roof;
    }
    int floor =
        IntStream.range(0, masses.size())
            .filter(m -> masses.get(m).number == gauge.number())
            .findFirst()
            .orElseThrow();
    return switch (gauge.kind()) {
      case VELOCITY -> peak(way -> integral(histories[floor][way]));
      case STOREY_SHEAR -> peak(way -> above(gauge.number(), way, mass -> 1));
      case OVERTURNING_MOMENT ->
          peak(way -> above(gauge.number(), way, mass -> mass.elevation - masses.get(floor).foot));
      default -> {
        Extras.Oscillator oscillator =
            run.settings().extras().oscillators().stream()
                .filter(declared -> declared.name().equals(gauge.label()))
                .findFirst()
                .orElseThrow();
        yield Arrays.stream(histories[floor])
            .mapToDouble(
                history ->
                    ResponseSpectrum.of(
                        evenly(history), new double[] {oscillator.period()}, oscillator.damping())[
                        0])
            .max()
            .orElseThrow();
      }
    };
  }

  /** Each history starts at rest. */
  private void close() {
    double[] all = samples.build().toArray();
    int width = masses.size() * directions;
    times =
        DoubleStream.concat(DoubleStream.of(0), clock.build().limit(all.length / width)).toArray();
    histories = new double[masses.size()][directions][times.length];
    for (int i = 0; i < (times.length - 1) * width; i++) {
      histories[i % width / directions][i % directions][1 + i / width] = all[i];
    }
  }

  private double peak(IntFunction<double[]> along) {
    double[] x = along.apply(0);
    double[] y = directions > 1 ? along.apply(1) : new double[x.length];
    return Math.sqrt(
        IntStream.range(0, x.length)
            .mapToDouble(i -> x[i] * x[i] + y[i] * y[i])
            .max()
            .orElseThrow());
  }

  /** By the trapezoidal rule, which is Newmark's own. */
  private double[] integral(double[] rate) {
    double[] sum = new double[rate.length];
    for (int i = 1; i < sum.length; i++) {
      sum[i] = sum[i - 1] + (times[i] - times[i - 1]) * (rate[i] + rate[i - 1]) / 2;
    }
    return sum;
  }

  private double[] above(int number, int way, ToDoubleFunction<Mass> arm) {
    double[] sum = new double[times.length];
    for (int m = 0; m < masses.size(); m++) {
      double weight =
          masses.get(m).number >= number
              ? masses.get(m).mass * arm.applyAsDouble(masses.get(m))
              : 0;
      for (int i = 0; i < sum.length && weight != 0; i++) {
        sum[i] += weight * histories[m][way][i];
      }
    }
    return sum;
  }

  /**
   * At equal steps: those of the run, or the shortest that a contact gave, whose impact would
   * otherwise be missed.
   */
  private GroundMotion evenly(double[] history) {
    int steps = (int) Math.round(times[times.length - 1] / run.timeStep());
    int parts = times.length > steps + 1 ? finestParts : 1;
    double dt = run.timeStep() / parts;
    double[] samples = new double[2 + steps * parts];
    for (int sample = 1, after = 1; sample <= steps * parts; sample++) {
      // Recorders round their times.
      while (after < times.length - 1 && times[after] < (sample - 0.007) * dt) {
        after++;
      }
      double early =
          times[after] > (sample + 0.007) * dt
              ? (times[after] - sample * dt) / (times[after] - times[after - 1])
              : 0;
      double value = history[after] + early * (history[after - 1] - history[after]);
      samples[sample] = Double.isFinite(value) ? value : 0;
    }
    return new GroundMotion(dt, samples);
  }
}
