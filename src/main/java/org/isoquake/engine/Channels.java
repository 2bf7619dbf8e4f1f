package org.isoquake.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.response.Channel;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Component;
import org.isoquake.response.Demand;
import org.isoquake.response.Reduction;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Extras;

/**
 * The channels of one run, into which any engine emits. They give the run's responses, and its
 * history if it is traced.
 */
public final class Channels {
  private final Run run;
  private final List<Demand> demands;
  private final double[] values;
  private final int finestParts;
  private final Map<ChannelKind, Map<Integer, Series>> series = new EnumMap<>(ChannelKind.class);
  private final Series clock;

  /** For a run whose steps are divided at these contacts. */
  public Channels(Run run, List<Contact> contacts) {
    this.run = run;
    demands = run.demands();
    values = new double[demands.size()];
    finestParts = contacts.stream().mapToInt(Contact::parts).max().orElse(1);
    clock = new Series(values);
    if (run.traced() || !run.settings().extras().oscillators().isEmpty()) {
      clock.keepSamples();
    }
    for (int place = 0, outputs = 0; place < values.length; place++) {
      Demand demand = demands.get(place);
      Series read =
          open(
              demand.kind().channel(),
              demand.kind() == ResponseKind.OUTPUT ? ++outputs : demand.number());
      read.subscribe(demand, place);
      if (demand.kind().reduction() == Reduction.SPECTRAL) {
        read.keepSamples();
      }
    }
  }

  /**
   * The channel of a kind at a level, a bearing or a device; the number 0 stands for the whole
   * building.
   */
  public Series open(ChannelKind kind, int number) {
    return series
        .computeIfAbsent(kind, key -> new TreeMap<>())
        .computeIfAbsent(
            number,
            key -> {
              Series opened = new Series(values);
              if (run.traced() && kind.trace() != ChannelKind.Trace.NONE) {
                opened.keepSamples();
              }
              return opened;
            });
  }

  /** Those of a kind with each of these numbers. */
  public Series[] open(ChannelKind kind, IntStream numbers) {
    return numbers.mapToObj(number -> open(kind, number)).toArray(Series[]::new);
  }

  /** Notes the time of the samples that follow. */
  public void step(double seconds) {
    clock.add(seconds);
  }

  /** The values of the run's demands, once it has ended. */
  public double[] values() {
    for (int place = 0; place < values.length; place++) {
      if (demands.get(place).kind().reduction() == Reduction.SPECTRAL) {
        values[place] = spectralAcceleration(demands.get(place));
      }
    }
    return values;
  }

  /** The channels that were emitted at every step. */
  History history() {
    double[] time = clock.samples(0);
    List<ChannelTrace> traces = new ArrayList<>();
    // Columns that carry bearings have a level, but no floor.
    List<Integer> floors =
        demands.stream()
            .filter(demand -> demand.is(ResponseKind.ACCELERATION))
            .map(Demand::number)
            .toList();
    series.forEach(
        (kind, byNumber) ->
            byNumber.forEach(
                (number, channel) -> {
                  boolean ofFloor =
                      kind == ChannelKind.ACCELERATION || kind == ChannelKind.VELOCITY;
                  List<Component> components =
                      kind.trace() == ChannelKind.Trace.VECTOR && run.building().directions() > 1
                          ? List.of(Component.X, Component.Y)
                          : List.of(Component.WHOLE);
                  for (int direction = 0; direction < components.size(); direction++) {
                    double[] samples = channel.samples(direction);
                    if (samples.length == time.length && (!ofFloor || floors.contains(number))) {
                      traces.add(
                          new ChannelTrace(
                              new Channel(kind, number, components.get(direction)), samples));
                    }
                  }
                }));
    return new History(time, traces);
  }

  /** The larger of the horizontal directions. */
  private double spectralAcceleration(Demand demand) {
    Extras.Oscillator oscillator =
        run.settings().extras().oscillators().stream()
            .filter(declared -> declared.name().equals(demand.label()))
            .findFirst()
            .orElseThrow();
    Series floor = open(demand.kind().channel(), demand.number());
    // Each history starts at rest.
    double[] times = ArrayUtils.addFirst(clock.samples(0), 0);
    return IntStream.range(0, run.building().directions())
        .mapToDouble(
            direction ->
                ResponseSpectrum.of(
                    evenly(times, ArrayUtils.addFirst(floor.samples(direction), 0)),
                    new double[] {oscillator.period()},
                    oscillator.damping())[0])
        .max()
        .orElseThrow();
  }

  /**
   * At equal steps: those of the run, or the shortest that a contact gave, whose impact would
   * otherwise be missed.
   */
  private GroundMotion evenly(double[] times, double[] history) {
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
