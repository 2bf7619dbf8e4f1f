package org.isoquake.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.law.Dashpot;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Spring;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.response.StoreyPosition;

/**
 * A building with one horizontal degree of freedom a floor.
 *
 * @param levels from the ground up
 * @param dampingRatio of each unbroken run of storeys, in its own first mode when fixed at its foot
 * @param pDelta whether the weight leans on its storeys, and half of each layer's moment on the
 *     storey each side
 * @param modal whether that ratio holds instead in every mode of the building without its devices
 */
public record ShearBuilding(
    List<Level> levels,
    double dampingRatio,
    boolean modal,
    List<TunedMass> tunedMasses,
    boolean pDelta)
    implements Building {
  /** A building without P-Delta. */
  public ShearBuilding(
      List<Level> levels, double dampingRatio, boolean modal, List<TunedMass> tunedMasses) {
    this(levels, dampingRatio, modal, tunedMasses, false);
  }

  /** A building with a dashpot in each storey, and no tuned mass. */
  public ShearBuilding(List<Level> levels, double dampingRatio) {
    this(levels, dampingRatio, false, List.of());
  }

  /**
   * Each level's deformation, each floor's acceleration, each level's residual, the base shear,
   * each stroke, and the margins of each group of bearings.
   */
  @Override
  public List<Demand> demands() {
    List<Demand> demands =
        Demand.ofLevels(
            levels.stream().map(Level::number).toList(),
            levels.stream().map(ShearBuilding::part).toList());
    for (TunedMass device : tunedMasses) {
      demands.add(
          new Demand(
              ResponseKind.STROKE, device.number(), part(levels.get(placeOf(device.floor())))));
    }
    List<BearingGroup> groups = groups();
    for (int g = 0; g < groups.size(); g++) {
      for (ResponseKind kind : groups.get(g).bearing().margins()) {
        demands.add(new Demand(kind, g + 1, StoreyPosition.ISOLATION));
      }
    }
    return demands;
  }

  @Override
  public List<Demand> further(ResponseKind kind) {
    return kind.channel() != ChannelKind.MOAT_FORCE
        ? Demand.following(demands(), kind, true)
        : levels.stream()
            .filter(level -> level.devices().stream().anyMatch(MoatWall.class::isInstance))
            .map(level -> new Demand(kind, level.number(), StoreyPosition.ISOLATION))
            .toList();
  }

  /** The groups of bearings, from the lowest layer up. */
  public List<BearingGroup> groups() {
    List<BearingGroup> groups = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      if (levels.get(i) instanceof Level.Isolation layer) {
        for (Bearing bearing : layer.bearings()) {
          groups.add(new BearingGroup(i, bearing, GRAVITY * massFrom(i)));
        }
      }
    }
    return groups;
  }

  /** For each level, the deformation at which a bearing of it fails. */
  public double[] failsAt() {
    double[] least = new double[levels.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    groups().stream()
        .filter(group -> !group.bearing().margins().isEmpty())
        .forEach(group -> least[group.level()] = Math.min(least[group.level()], group.failsAt()));
    return least;
  }

  @Override
  public ShearBuilding withBearings(UnaryOperator<Bearing> change) {
    return new ShearBuilding(
        levels.stream()
            .map(
                level ->
                    level instanceof Level.Isolation layer
                        ? new Level.Isolation(
                            layer.number(),
                            layer.mass(),
                            layer.bearings().stream().map(change).toList(),
                            layer.dampingRatio(),
                            layer.devices())
                        : level)
            .toList(),
        dampingRatio,
        modal,
        tunedMasses,
        pDelta);
  }

  /**
   * The demands' values from peaks, and from each level's deformation at the end. The strokes
   * follow the levels' deformations.
   */
  public double[] demandValues(
      double[] deformations, double[] accelerations, double baseShear, double[] residuals) {
    int count = levels.size();
    double[] values = new double[3 * count + 1 + tunedMasses.size()];
    for (int i = 0; i < count; i++) {
      double length = levels.get(i).driftLength();
      values[i] = deformations[i] / length;
      values[count + i] = accelerations[i];
      values[2 * count + i] = Math.abs(residuals[i]) / length;
    }
    values[3 * count] = baseShear;
    System.arraycopy(deformations, count, values, 3 * count + 1, tunedMasses.size());
    return values;
  }

  /**
   * The demands' values at one instant, from the masses' displacements and absolute accelerations.
   */
  public double[] readings(double[] displacements, double[] accelerations, double baseShear) {
    double[] deformations = deformations(displacements);
    return demandValues(deformations, accelerations, baseShear, deformations);
  }

  /** Across each level, then across each tuned mass's spring. */
  public double[] deformations(double[] displacements) {
    double[] across = displacements.clone();
    for (int i = 1; i < across.length; i++) {
      across[i] -=
          displacements[
              i < levels.size() ? i - 1 : placeOf(tunedMasses.get(i - levels.size()).floor())];
    }
    return across;
  }

  /** The floors' masses from the bottom, then the tuned masses. */
  public double[] masses() {
    double[] masses = new double[levels.size() + tunedMasses.size()];
    Arrays.setAll(
        masses,
        i -> i < levels.size() ? levels.get(i).mass() : tunedMasses.get(i - levels.size()).mass());
    return masses;
  }

  /**
   * What joins the masses besides the levels: each tuned mass's spring first, then inerters, modal
   * dashpots and the layers' P-Delta.
   */
  public List<Coupling> couplings() {
    List<Coupling> couplings = new ArrayList<>();
    for (int device = 0; device < tunedMasses.size(); device++) {
      TunedMass tunedMass = tunedMasses.get(device);
      int mass = levels.size() + device;
      couplings.add(
          device,
          new Coupling(
              placeOf(tunedMass.floor()), mass, tunedMass.stiffness(), tunedMass.dashpot(), 0));
      tunedMass
          .inerter()
          .filter(inerter -> inerter.inertance() > 0)
          .ifPresent(
              inerter ->
                  couplings.add(
                      new Coupling(placeOf(inerter.floor()), mass, 0, 0, inerter.inertance())));
    }
    if (modal && dampingRatio > 0) {
      couplings.addAll(
          ModalDamping.couplings(
              Arrays.copyOf(masses(), levels.size()), modes(false), dampingRatio));
    }
    for (int below = 0; pDelta && below + 1 < levels.size(); below++) {
      boolean layerBelow = levels.get(below) instanceof Level.Isolation;
      if (layerBelow != levels.get(below + 1) instanceof Level.Isolation) {
        // The energy -P u d / 2h of a layer's u and a storey's d, as three springs.
        double lean =
            GRAVITY
                * massFrom(layerBelow ? below : below + 1)
                / (2 * levels.get(layerBelow ? below + 1 : below).driftLength());
        couplings.addAll(
            List.of(
                new Coupling(below - 1, below, lean, 0, 0),
                new Coupling(below, below + 1, lean, 0, 0),
                new Coupling(below - 1, below + 1, -lean, 0, 0)));
      }
    }
    return couplings;
  }

  /** The same building without its tuned masses. */
  public ShearBuilding bare() {
    return new ShearBuilding(levels, dampingRatio, modal, List.of(), pDelta);
  }

  /** Whether no spring yields, slides or strikes. */
  public boolean linear() {
    return links().stream()
        .flatMap(link -> link.springs().stream())
        .allMatch(spring -> spring.bilinear() && !spring.yields());
  }

  /** Whether nothing joins its masses but its levels. */
  public boolean chain() {
    return !modal && tunedMasses.isEmpty() && !(pDelta && isolated());
  }

  /** Whether every spring is linear or bilinear, and no bearing can fail. */
  public boolean bilinear() {
    for (Level level : levels) {
      if (!level.devices().isEmpty()) {
        return false;
      }
      if (level instanceof Level.Isolation layer) {
        for (Bearing bearing : layer.bearings()) {
          if (bearing.capacity() < Double.POSITIVE_INFINITY || !bearing.law().bilinear()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  @Override
  public Optional<Double> moatGap() {
    return levels.get(layerOrLowestStorey()).devices().stream()
        .filter(MoatWall.class::isInstance)
        .map(wall -> ((MoatWall) wall).gap())
        .findFirst();
  }

  @Override
  public Map<Demand, Double> ranges(BearingRange kind) {
    Map<Demand, Double> ranges = new LinkedHashMap<>();
    for (BearingGroup group : groups()) {
      Demand demand =
          new Demand(
              ResponseKind.ISOLATOR_DISPLACEMENT,
              levels.get(group.level()).number(),
              StoreyPosition.ISOLATION);
      kind.of(group.bearing()).ifPresent(range -> ranges.merge(demand, range, Math::min));
    }
    return ranges;
  }

  @Override
  public boolean isolated() {
    return levels.stream().anyMatch(Level.Isolation.class::isInstance);
  }

  @Override
  public ShearBuilding fixedBase() {
    return new ShearBuilding(
        levels.stream().filter(Level.Storey.class::isInstance).toList(),
        dampingRatio,
        modal,
        tunedMasses.stream()
            .filter(device -> levels.get(placeOf(device.floor())) instanceof Level.Storey)
            .toList(),
        pDelta);
  }

  public double weight() {
    return GRAVITY * massFrom(0);
  }

  /** The place in {@link #levels} of the lowest isolation layer, or else of the lowest storey. */
  public int layerOrLowestStorey() {
    return IntStream.range(0, levels.size())
        .filter(i -> levels.get(i) instanceof Level.Isolation)
        .findFirst()
        .orElse(0);
  }

  /** The masses, springs and dashpots that the levels stand for. */
  public List<Link> links() {
    List<Link> links = new ArrayList<>();
    double runFrequency = 0;
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      if (level instanceof Level.Storey storey) {
        if (!modal && (i == 0 || levels.get(i - 1) instanceof Level.Isolation)) {
          runFrequency = frequencyOfRun(i);
        }
        links.add(
            new Link(
                storey.mass(),
                Stream.of(
                        List.of(storey.spring()),
                        level.devices(),
                        pDelta
                            ? List.<Spring>of(
                                new LinearLaw(-GRAVITY * massFrom(i) / storey.height()))
                            : List.<Spring>of())
                    .flatMap(List::stream)
                    .toList(),
                modal ? 0 : 2 * dampingRatio * storey.spring().initialStiffness() / runFrequency));
      } else if (level instanceof Level.Isolation layer) {
        double carried = massFrom(i);
        List<Spring> springs =
            Stream.concat(
                    layer.bearings().stream()
                        .flatMap(bearing -> bearing.springs(GRAVITY * carried).stream()),
                    level.devices().stream())
                .toList();
        double stiffness = springs.stream().mapToDouble(Spring::postYieldStiffness).sum();
        links.add(
            new Link(
                layer.mass(),
                springs.stream().filter(spring -> !(spring instanceof Dashpot)).toList(),
                2 * layer.dampingRatio() * Math.sqrt(carried * Math.max(0, stiffness))
                    + springs.stream()
                        .mapToDouble(
                            spring -> spring instanceof Dashpot rubber ? rubber.coefficient() : 0)
                        .sum()));
      }
    }
    return links;
  }

  /**
   * The modes without tuned masses, with elastic storeys, and bearings at their post-yield or their
   * initial stiffness. Sliders alone keep their initial one.
   */
  public List<Mode> modes(boolean bearingsYielded) {
    List<Link> links = links();
    double[] stiffnesses = new double[links.size()];
    Arrays.setAll(
        stiffnesses,
        i ->
            bearingsYielded
                    && levels.get(i) instanceof Level.Isolation
                    && links.get(i).postYieldStiffness() > 0
                ? links.get(i).postYieldStiffness()
                : links.get(i).initialStiffness());
    return Mode.ofChain(levels.stream().mapToDouble(Level::mass).toArray(), stiffnesses);
  }

  private double frequencyOfRun(int foot) {
    List<Level.Storey> run =
        levels.stream()
            .skip(foot)
            .takeWhile(Level.Storey.class::isInstance)
            .map(Level.Storey.class::cast)
            .toList();
    return Mode.ofChain(
            run.stream().mapToDouble(Level::mass).toArray(),
            run.stream().mapToDouble(storey -> storey.spring().initialStiffness()).toArray())
        .get(0)
        .frequency();
  }

  /** The mass that a level carries: its own, and all above it. */
  private double massFrom(int index) {
    double sum = levels.stream().skip(index).mapToDouble(Level::mass).sum();
    for (TunedMass device : tunedMasses) {
      sum += placeOf(device.floor()) >= index ? device.mass() : 0;
    }
    return sum;
  }

  /**
   * The place of a numbered level. For one that a fixed-base counterpart lacks, that of what lay
   * under it.
   */
  public int placeOf(int number) {
    int place = Math.min(number, levels.size()) - 1;
    while (place >= 0 && levels.get(place).number() > number) {
      place--;
    }
    return place;
  }

  private static StoreyPosition part(Level level) {
    return level instanceof Level.Storey storey ? storey.part() : StoreyPosition.ISOLATION;
  }
}
