package org.isoquake.engine.script.element.fibre;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.isoquake.engine.script.element.BasicSystem;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.member.MemberGeometry;

/** What the two formulations share: the basic system, the sections and the recorded responses. */
abstract sealed class IntegratedSpan extends Part permits ForceSpan, DisplacementSpan {
  final BasicSystem system;
  final MemberLoad load;
  final int size;
  final double[] deformations;
  final double[] basicForces;
  final double[] basicStiffness;
  final double[] initialBasicStiffness;

  /** The stations that are not linear, and those that are, which a step never visits. */
  final Station[] yielding;

  final Station[] elastic;
  double loadFactor;
  private final List<List<Station>> sections;
  private final boolean linear;

  IntegratedSpan(
      BeamColumn member,
      BasicSystem system,
      MemberLoad load,
      Function<Integration.Point, List<Station>> stations) {
    super(system.freedoms());
    this.system = system;
    this.load = load;
    size = system.size();
    deformations = new double[size];
    basicForces = new double[size];
    basicStiffness = new double[size * size];
    initialBasicStiffness = new double[size * size];
    sections = member.integration().points(system.length()).stream().map(stations).toList();
    List<Station> all = sections.stream().flatMap(List::stream).toList();
    yielding = all.stream().filter(station -> !station.linear).toArray(Station[]::new);
    elastic = all.stream().filter(station -> station.linear).toArray(Station[]::new);
    linear = yielding.length == 0 && member.geometry().theory() == MemberGeometry.Theory.LINEAR;
  }

  /** Brings a linear station to the last trial of the member. */
  abstract void refresh(Station station);

  /** The basic deformations less those of an elastic member under the same forces. */
  abstract double[] plasticDeformations();

  @Override
  public void initialStiffness(double[] matrix) {
    system.initialStiffness(initialBasicStiffness, matrix);
  }

  @Override
  public void commit() {
    for (Station station : yielding) {
      station.commit();
    }
    system.commit();
  }

  @Override
  public final boolean linear() {
    return linear;
  }

  /** The deformations that the basic forces would give at the initial stiffness. */
  final double[] elasticDeformations() {
    double[] flexibility = initialBasicStiffness.clone();
    SymmetricInverse.inPlace(flexibility, size);
    double[] elasticPart = new double[size];
    for (int i = 0; i < flexibility.length; i++) {
      elasticPart[i / size] += flexibility[i] * basicForces[i % size];
    }
    return elasticPart;
  }

  @Override
  public final Optional<Supplier<double[]>> response(List<String> words) {
    if (words.size() == 3 && words.get(0).equals("section")) {
      int number = NumberUtils.toInt(words.get(1));
      return number >= 1 && number <= sections.size()
          ? ofSection(sections.get(number - 1), words.get(2))
          : Optional.empty();
    }
    return switch (String.join(" ", words)) {
      case "localForce", "localForces" ->
          Optional.of(() -> load.localEndForces(loadFactor, basicForces, system.length()));
      case "basicForce", "basicForces" -> Optional.of(basicForces::clone);
      case "basicDeformation", "chordRotation", "chordDeformation" ->
          Optional.of(deformations::clone);
      case "plasticDeformation", "plasticRotation" -> Optional.of(this::plasticDeformations);
      default -> Optional.empty();
    };
  }

  private Optional<Supplier<double[]>> ofSection(List<Station> section, String word) {
    return switch (word) {
      case "force", "forces" -> Optional.of(() -> read(section, Station::forces));
      case "deformation", "deformations" -> Optional.of(() -> read(section, Station::deformations));
      default -> Optional.empty();
    };
  }

  private double[] read(List<Station> section, Function<Station, double[]> values) {
    section.stream().filter(station -> station.linear).forEach(this::refresh);
    return section.stream().map(values).flatMapToDouble(DoubleStream::of).toArray();
  }
}
