package org.isoquake.workflow.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.ChannelTrace;
import org.isoquake.engine.History;
import org.isoquake.engine.Run;
import org.isoquake.motion.GroundMotion;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Channel;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Component;

/** The figures of one run's history. A panel is left out where the history lacks its channels. */
record HistoryPlots(Run run, History history, Units units) {
  // Black, but a series, so that in greyscale the solid line is left to the motion along x.
  private static final Pen INPUT = new Pen(Pen.BLACK.rgb(), 1.2, false, 4).thin();

  /**
   * The ground's and the roof's acceleration, the isolation layer's or the lowest storey's
   * deformation and loop, the orbit and the energies.
   */
  List<Plot> overview() {
    Axis time = Axis.of("Time (s)").between(0, history.time()[history.time().length - 1]);
    Axis acceleration = Display.ACCELERATION.axis();
    Plot ground = new Plot("Ground", time, acceleration);
    Plot roof = new Plot("Roof", time, acceleration);
    boolean byDrift = history.of(ChannelKind.ISOLATOR_DISPLACEMENT, Component.X).isEmpty();
    List<Integer> layers =
        history.traces().stream()
            .map(ChannelTrace::channel)
            .filter(channel -> channel.kind() == ChannelKind.ISOLATOR_DISPLACEMENT)
            .map(Channel::number)
            .distinct()
            .toList();
    int layer = farthest(ChannelKind.ISOLATOR_DISPLACEMENT).orElse(0);
    String part =
        layers.size() > 1
            ? "Isolation level " + layers.get(layer)
            : run.building().isolated() ? "Isolation layer" : "Lowest storey";
    Display deformation = byDrift ? Display.PERCENT.named("drift ratio") : length();
    Plot moved = new Plot(part, time, deformation.axis());
    Plot loop = new Plot(part + ", hysteresis", deformation.axis(), shear().axis());
    // The drift of a storey that twists is that of its outermost frames, which makes no loop with
    // the whole shear.
    boolean looped = !byDrift || directions().size() == 1;
    for (int direction = directions().size() - 1; direction >= 0; direction--) {
      Component component = directions().get(direction);
      Pen pen = Pen.series(direction).thin();
      if (direction < run.excitation().components().size()) {
        GroundMotion motion = run.excitation().components().get(direction).scaled(run.scale());
        ground.line(
            label(component),
            Statistics.spaced(0, motion.duration(), motion.size()),
            motion.acceleration(),
            pen);
      }
      List<double[]> floors = history.of(ChannelKind.ACCELERATION, component);
      roof.line("", history.time(), floors.get(floors.size() - 1), pen);
      double[] across =
          byDrift
              ? history.of(ChannelKind.DRIFT, component).get(0)
              : layerDisplacement(layer, component);
      moved.line("", history.time(), across, pen);
      List<double[]> shears =
          history.of(byDrift ? ChannelKind.BASE_SHEAR : ChannelKind.ISOLATOR_SHEAR, component);
      looped &= layer < shears.size();
      if (looped) {
        loop.line("", across, shears.get(layer), pen);
      }
    }
    run.building()
        .moatGap()
        .filter(gap -> layer == 0)
        .ifPresent(
            gap -> moved.horizontal("Moat wall", gap, Pen.LIMIT).horizontal("", -gap, Pen.LIMIT));
    return Stream.of(
            Stream.of(ground, roof, moved),
            looped ? Stream.of(loop) : Stream.<Plot>empty(),
            orbit().stream(),
            energies(time).stream())
        .flatMap(plots -> plots)
        .toList();
  }

  /** Each bearing's hysteresis loop, on common axes. */
  List<Plot> bearingLoops() {
    Axis displacement = length().axis();
    Axis force = shear().axis();
    List<Plot> plots = new ArrayList<>();
    for (int b = 0; b < history.of(ChannelKind.BEARING_SHEAR, Component.X).size(); b++) {
      Plot plot = new Plot("Bearing " + (b + 1), displacement, force);
      for (int direction = directions().size() - 1; direction >= 0; direction--) {
        Component component = directions().get(direction);
        plot.line(
            label(component),
            history.of(ChannelKind.BEARING_DISPLACEMENT, component).get(b),
            history.of(ChannelKind.BEARING_SHEAR, component).get(b),
            Pen.series(direction).thin());
      }
      plots.add(plot);
    }
    return plots;
  }

  /** The path in plan of the bearing that moved farthest, inside the moat, on equal axes. */
  private Optional<Plot> orbit() {
    boolean byBearing = !history.of(ChannelKind.BEARING_DISPLACEMENT, Component.Y).isEmpty();
    ChannelKind kind =
        byBearing ? ChannelKind.BEARING_DISPLACEMENT : ChannelKind.ISOLATOR_DISPLACEMENT;
    List<double[]> xs = history.of(kind, Component.X);
    List<double[]> ys = history.of(kind, Component.Y);
    return farthest(kind)
        .filter(b -> !ys.isEmpty())
        .map(
            b -> {
              double half =
                  1.08
                      * Math.max(
                          1e-6, Math.max(radius(kind, b), run.building().moatGap().orElse(0.0)));
              Plot plot =
                  new Plot(
                          byBearing ? "Orbit of bearing " + (b + 1) : "Orbit in plan",
                          length().named("displacement along x").axis().between(-half, half),
                          length().named("displacement along y").axis().between(-half, half))
                      .line("", xs.get(b), ys.get(b), Pen.BLACK.thin());
              run.building()
                  .moatGap()
                  .ifPresent(
                      gap ->
                          plot.line(
                              "Moat wall",
                              new double[] {-gap, gap, gap, -gap, -gap},
                              new double[] {-gap, -gap, gap, gap, -gap},
                              Pen.LIMIT));
              return plot;
            });
  }

  private Optional<Plot> energies(Axis time) {
    Plot plot =
        new Plot(
            "Energy balance",
            time,
            (units == Units.US ? Display.in("kip in", "energy") : new Display("energy", "kJ", 1000))
                .axis());
    Optional<double[]> input = whole(ChannelKind.INPUT_ENERGY);
    Optional<double[]> kinetic = whole(ChannelKind.KINETIC_ENERGY);
    Optional<double[]> bearings = whole(ChannelKind.BEARING_ENERGY);
    input.ifPresent(energy -> plot.line("Input energy", history.time(), energy, INPUT));
    bearings.ifPresent(
        energy ->
            plot.line("Work done on the bearings", history.time(), energy, Pen.series(2).thin()));
    kinetic.ifPresent(
        energy -> plot.line("Kinetic energy", history.time(), energy, Pen.series(3).thin()));
    if (input.isPresent() && kinetic.isPresent()) {
      plot.line(
          "Remainder (storeys, dampers and moat wall)",
          history.time(),
          MathArrays.ebeSubtract(
              MathArrays.ebeSubtract(input.get(), kinetic.get()),
              bearings.orElse(new double[history.time().length])),
          Pen.GREY.thin());
    }
    return input.or(() -> bearings).map(energy -> plot);
  }

  /**
   * In three dimensions, the mean of the bearings of a single layer, since the largest jumps from
   * one side to the other as the layer twists.
   */
  private double[] layerDisplacement(int layer, Component component) {
    List<double[]> layers = history.of(ChannelKind.ISOLATOR_DISPLACEMENT, component);
    List<double[]> bearings = history.of(ChannelKind.BEARING_DISPLACEMENT, component);
    return directions().size() == 1 || layers.size() > 1 || bearings.isEmpty()
        ? layers.get(layer)
        : MathArrays.scale(
            1.0 / bearings.size(), bearings.stream().reduce(MathArrays::ebeAdd).orElseThrow());
  }

  /** The place of the channel of a kind with the largest resultant. */
  private Optional<Integer> farthest(ChannelKind kind) {
    return IntStream.range(0, history.of(kind, Component.X).size())
        .boxed()
        .max(Comparator.comparingDouble(place -> radius(kind, place)));
  }

  private double radius(ChannelKind kind, int place) {
    double[] x = history.of(kind, Component.X).get(place);
    List<double[]> ys = history.of(kind, Component.Y);
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Math.hypot(x[i], ys.isEmpty() ? 0 : ys.get(place)[i]))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private Optional<double[]> whole(ChannelKind kind) {
    return history.of(kind, Component.WHOLE).stream().findFirst();
  }

  private List<Component> directions() {
    return history.of(ChannelKind.ACCELERATION, Component.Y).isEmpty()
        ? List.of(Component.X)
        : List.of(Component.X, Component.Y);
  }

  private String label(Component component) {
    return run.building().directions() == 1 ? "" : component == Component.X ? "Along x" : "Along y";
  }

  private Display length() {
    return units.display("displacement", Dimension.LENGTH);
  }

  private Display shear() {
    return units.display("shear", Dimension.FORCE);
  }
}
