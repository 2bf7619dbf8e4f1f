package org.isoquake.law;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.UnitWriter;
import org.isoquake.text.Words;

/**
 * A double or a triple pendulum, as three sliding stages in series (Fenz and Constantinou 2008).
 *
 * @param inner stands for both inner surfaces of a triple one
 * @param first the outer surface with the lesser friction
 */
public record MultiPendulum(
    Optional<Surface> inner, Surface first, Surface second, double yieldDisplacement)
    implements BearingLaw {
  // The friction of a stage that never slides.
  private static final double STUCK = 5;

  /** A sliding surface, by its effective radius and its actual travel. */
  public record Surface(double radius, FrictionLaw friction, double travel) {
    DataSheet addTo(DataSheet sheet, String name) {
      return friction
          .addTo(sheet.with("Effective radius, " + name, radius, Dimension.LENGTH), ", " + name)
          .with("Displacement capacity, " + name, travel, Dimension.LENGTH);
    }

    Surface times(double factor) {
      return new Surface(radius, friction.times(factor), travel);
    }
  }

  /**
   * A slider that hardens by 1 / {@code length} for each unit of load, up to a stop.
   *
   * @param speed that of its surface over its own
   */
  record Stage(FrictionLaw friction, double length, double stop, double speed) {}

  /** In the order in which they start to slide. */
  private List<Stage> stages() {
    if (inner.isEmpty()) {
      return List.of(
          new Stage(first.friction, first.radius, first.travel, 1),
          new Stage(second.friction, second.radius, second.travel, 1),
          new Stage(FrictionLaw.constant(STUCK), second.radius, second.travel / 10, 1));
    }
    double innerRadius = inner.get().radius;
    List<Stage> outer =
        Stream.of(first, second)
            .map(
                surface ->
                    new Stage(
                        surface.friction,
                        surface.radius - innerRadius,
                        surface.travel * (1 - innerRadius / surface.radius),
                        surface.radius / (surface.radius - innerRadius)))
            .toList();
    return List.of(
        new Stage(
            inner.get().friction,
            2 * innerRadius,
            capacity() - outer.get(0).stop - outer.get(1).stop,
            0.5),
        outer.get(0),
        outer.get(1));
  }

  private boolean bySpeed() {
    return stages().stream().anyMatch(stage -> stage.friction.rate() > 0);
  }

  /** Each stage's stiffness before it slides, for each unit of load. */
  private double sticking() {
    return 3 * inner.orElse(first).friction.slow() / yieldDisplacement;
  }

  @Override
  public double capacity() {
    return 2 * inner.map(Surface::travel).orElse(0.0) + first.travel + second.travel;
  }

  @Override
  public boolean slides() {
    return true;
  }

  @Override
  public boolean carriesMoment() {
    return false;
  }

  @Override
  public boolean needsSpatialElement() {
    return true;
  }

  @Override
  public Optional<String> openSeesDefect() {
    return bySpeed()
        ? Optional.of(
            "the TripleFrictionPendulum element of OpenSees oscillates numerically when friction"
                + " depends on velocity, and its results can be 20% too low.")
        : Optional.empty();
  }

  @Override
  public List<Spring> springs(int count, double weight) {
    return List.of(new Loaded(this, weight));
  }

  @Override
  public LawState bearingState(double gravityLoad) {
    return new Loaded(this, gravityLoad).springState();
  }

  @Override
  public void writeBearing(BearingSite site) {
    writeElement(
        site, site.tag, site.nodes, site.axialMaterial, site.bendingMaterial, site.gravityLoad);
  }

  @Override
  public String describe(UnitWriter units) {
    return (inner.isPresent() ? "Triple" : "Double")
        + " pendulum, R "
        + units.writeSpan(first.radius + second.radius)
        + ", μ "
        + Words.number(new Loaded(this, 1).characteristicStrength(), 2);
  }

  @Override
  public DataSheet bearingSheet() {
    DataSheet sheet =
        inner
            .map(surface -> surface.addTo(DataSheet.of("Triple pendulum"), "inner surfaces"))
            .orElse(DataSheet.of("Double pendulum"));
    return second
        .addTo(first.addTo(sheet, "first outer surface"), "second outer surface")
        .with("Yield displacement", yieldDisplacement, Dimension.LENGTH);
  }

  @Override
  public BearingLaw times(Factors by) {
    return new MultiPendulum(
        inner.map(surface -> surface.times(by.friction())),
        first.times(by.friction()),
        second.times(by.friction()),
        yieldDisplacement);
  }

  /** OpenSees's element, with the radii, travels and rates at which it has these stages. */
  private void writeElement(
      OpenSeesCommands commands,
      int tag,
      List<Integer> nodes,
      int axialMaterial,
      int bendingMaterial,
      double weight) {
    commands.add("isoquake::requireUpstream");
    List<Stage> stages = stages();
    double[] radii = new double[3];
    double[] travels = new double[3];
    int friction = 100_000_001 + 10 * tag;
    for (int s = 0; s < 3; s++) {
      Stage stage = stages.get(s);
      radii[s] = s == 0 ? stage.length / 2 : stage.length + radii[0];
      double speed = radii[s] / stage.length;
      travels[s] = stage.stop * speed;
      FrictionLaw law = stage.friction;
      new FrictionLaw(
              law.slow(), law.fast(), law.rate() * stage.speed / speed, law.drop(), law.perLoad())
          .write(commands, friction + s);
    }
    travels[0] -= travels[2] * radii[0] / radii[2];
    commands.comment("Three radii and three travels, the weight and the yield displacement");
    commands.add(
        "element TripleFrictionPendulum",
        tag,
        nodes,
        friction,
        friction + 1,
        friction + 2,
        axialMaterial,
        Collections.nCopies(3, bendingMaterial),
        radii,
        travels,
        weight,
        yieldDisplacement,
        "100.0 0.1 1e-6");
  }

  /** The bearing under a weight. Once it slides, it does so on its two outer surfaces. */
  private record Loaded(MultiPendulum bearing, double weight) implements Spring {
    @Override
    public double initialStiffness() {
      return weight * bearing.sticking() / 3;
    }

    @Override
    public double postYieldStiffness() {
      return weight / (bearing.first.radius + bearing.second.radius);
    }

    @Override
    public double characteristicStrength() {
      return postYieldStiffness()
          * bearing.stages().stream()
              .limit(bearing.inner.isPresent() ? 3 : 2)
              .mapToDouble(stage -> stage.length * stage.friction.fastUnder(weight))
              .sum();
    }

    @Override
    public LawState springState() {
      return new State(this).atRest();
    }

    @Override
    public List<Spring> asBilinear() {
      return bearing.bySpeed() ? List.of(this) : inSeries().parallelSprings(weight);
    }

    @Override
    public double bilinearRange() {
      return bearing.bySpeed() ? 0 : inSeries().firstStop();
    }

    private StagesInSeries inSeries() {
      return new StagesInSeries(bearing.stages(), 1 / bearing.sticking());
    }

    @Override
    public int openSeesFreedoms() {
      return 6;
    }

    @Override
    public void writeSpring(SpringSite site) {
      int[] materials = site.pressedBy(weight);
      bearing.writeElement(
          site, site.tag, List.of(site.below, site.above), materials[1], materials[0], weight);
    }
  }

  /**
   * A double or a triple pendulum, as three plastic springs in series, each with a round stop
   * beside it (Fenz and Constantinou 2008; Dao, Ryan, Sato and Sasaki 2013). It is OpenSees's
   * {@code TripleFrictionPendulum}. All is for each unit of load.
   *
   * <p>Each stage's displacement is the gradient of a convex function of the force. So the force is
   * found by Newton's method, and a search along its step where that overshoots. Friction follows
   * each surface's slip within the step; taken from the step before, it would chatter.
   */
  private static final class State extends LawState {
    private static final int MOST_ITERATIONS = 60;

    // In m.
    private static final double TOLERANCE = 1e-10;

    // A stage's state: its slip and its displacement.
    private static final int SIZE = 4;

    private final Stage[] stages;
    private final double sticking;
    private final double elastic;
    private final double[] slips = new double[3];
    private final double[] hardenings = new double[3];
    private final double[] frictions = new double[3];
    private final double[] gains = new double[3];
    private final double[] slid = new double[3];
    private final boolean bySpeed;
    private boolean stale;

    // How the last slip changes with its force.
    private double perForce;

    private double load;
    private double step;

    // The last force, the displacement that it gives, and the flexibility there.
    private double px;
    private double py;
    private double ux;
    private double uy;
    private double cxx;
    private double cxy;
    private double cyy;

    // The flexibility of the stage in hand.
    private double axx;
    private double axy;
    private double ayy;

    State(Loaded spring) {
      super(3 * SIZE);
      stages = spring.bearing().stages().toArray(Stage[]::new);
      sticking = spring.bearing().sticking();
      elastic = 1 / sticking;
      load = spring.weight();
      bySpeed = spring.bearing().bySpeed();
      Arrays.setAll(slips, s -> stages[s].length() - elastic);
      Arrays.setAll(hardenings, s -> 1 / slips[s]);
      Arrays.setAll(frictions, s -> stages[s].friction().slow());
      displace();
    }

    @Override
    public boolean lifts() {
      return true;
    }

    @Override
    void carry(double compression) {
      load = compression;
    }

    @Override
    public void follow(double x, double y, double rate, double dt) {
      if (bySpeed && (stale || dt != step)) {
        step = dt;
        stale = false;
        Arrays.setAll(
            gains, s -> dt == 0 ? 0 : stages[s].friction().fastUnder(load) - frictions[s]);
        displace();
      }
      double inverse = 1 / (cxx * cyy - cxy * cxy);
      for (int i = 0;
          i == 0 || (i < MOST_ITERATIONS && Math.abs(x - ux) + Math.abs(y - uy) > TOLERANCE);
          i++) {
        advance(
            x,
            y,
            inverse * (cyy * (x - ux) - cxy * (y - uy)),
            inverse * (cxx * (y - uy) - cxy * (x - ux)));
        inverse = 1 / (cxx * cyy - cxy * cxy);
      }
      fx = load * px;
      fy = load * py;
      kxx = load * inverse * cyy;
      kxy = -load * inverse * cxy;
      kyy = load * inverse * cxx;
    }

    @Override
    public void commit() {
      stale = true;
      super.commit();
    }

    /**
     * Takes a step in force. Where the displacement then lies far on the other side of its aim, it
     * bisects.
     */
    private void advance(double x, double y, double alongX, double alongY) {
      double startX = px;
      double startY = py;
      double first = (x - ux) * alongX + (y - uy) * alongY;
      double low = 0;
      double high = 1;
      for (double share = 1; ; share = (low + high) / 2) {
        px = startX + share * alongX;
        py = startY + share * alongY;
        displace();
        double left = (x - ux) * alongX + (y - uy) * alongY;
        if (!(Math.abs(left) > 0.5 * first) || (left > 0 && share == 1) || high - low < 1e-6) {
          return;
        }
        if (left > 0) {
          low = share;
        } else {
          high = share;
        }
      }
    }

    private void displace() {
      ux = 0;
      uy = 0;
      cxx = 0;
      cxy = 0;
      cyy = 0;
      for (int s = 0; s < 3; s++) {
        int at = SIZE * s;
        slide(s, px, py);
        if (trial[at + 2] * trial[at + 2] + trial[at + 3] * trial[at + 3]
            > stages[s].stop() * stages[s].stop()) {
          bear(s);
        }
        ux += trial[at + 2];
        uy += trial[at + 3];
        cxx += axx;
        cxy += axy;
        cyy += ayy;
      }
    }

    /** A plastic spring with kinematic hardening, under a force. */
    private void slide(int stage, double gx, double gy) {
      int at = SIZE * stage;
      double ex = gx - hardenings[stage] * committed[at];
      double ey = gy - hardenings[stage] * committed[at + 1];
      double square = ex * ex + ey * ey;
      double slip = 0;
      double turning = 0;
      if (square > frictions[stage] * frictions[stage]) {
        double length = ey == 0 ? Math.abs(ex) : Math.sqrt(square);
        double perLength = 1 / length;
        slip = slip(stage, length, hardenings[stage], slips[stage]) * perLength;
        turning = (perForce - slip) * perLength * perLength;
      }
      trial[at] = committed[at] + slip * ex;
      trial[at + 1] = committed[at + 1] + slip * ey;
      trial[at + 2] = trial[at] + elastic * gx;
      trial[at + 3] = trial[at + 1] + elastic * gy;
      axx = elastic + slip + turning * ex * ex;
      axy = turning * ex * ey;
      ayy = elastic + slip + turning * ey * ey;
    }

    /**
     * The slip s at which the hardening times s, and the friction at that speed, make up a force.
     */
    private double slip(int stage, double force, double hardening, double flexibility) {
      perForce = flexibility;
      if (gains[stage] == 0) {
        return flexibility * (force - frictions[stage]);
      }
      double rate = stages[stage].friction().rate() * stages[stage].speed() / step;
      double excess = force - frictions[stage] - gains[stage];
      // The sum is concave in s, so Newton's method nears it from below after its first step.
      double least = Math.max(0, flexibility * excess);
      double slip = Math.max(least, slid[stage]);
      for (int i = 0; i < MOST_ITERATIONS; i++) {
        double shortfall = gains[stage] * Math.exp(-rate * slip);
        perForce = 1 / (hardening + rate * shortfall);
        double change = perForce * (excess + shortfall - hardening * slip);
        slip = Math.max(least, slip + change);
        if (Math.abs(rate * change) < 1e-4) {
          break;
        }
      }
      slid[stage] = slip;
      return slip;
    }

    /**
     * A stage on its stop, whose force is b d at a displacement d. The spring beside it is then one
     * with more hardening, which has a closed form; b is found by bisection, and is rarely needed.
     */
    private void bear(int stage) {
      int at = SIZE * stage;
      double low = 0;
      double high = sticking;
      double dx = 0;
      double dy = 0;
      double length = 1;
      for (int i = 0; i < 52; i++) {
        double b = (low + high) / 2;
        double scale = 1 / (1 + b * elastic);
        double hardening = hardenings[stage] + b * scale;
        double ex = scale * px - hardening * committed[at];
        double ey = scale * py - hardening * committed[at + 1];
        double force = Math.sqrt(ex * ex + ey * ey);
        double slip =
            force > frictions[stage] ? slip(stage, force, hardening, 1 / hardening) / force : 0;
        dx = scale * (committed[at] + slip * ex + elastic * px);
        dy = scale * (committed[at + 1] + slip * ey + elastic * py);
        length = Math.sqrt(dx * dx + dy * dy);
        if (b * length < sticking * (length - stages[stage].stop())) {
          low = b;
        } else {
          high = b;
        }
      }
      slide(stage, px - low * dx, py - low * dy);
      trial[at + 2] = dx;
      trial[at + 3] = dy;
      double inverse = 1 / (axx * ayy - axy * axy);
      double radial = (sticking - low) / (length * length);
      double sxx = inverse * ayy + low + radial * dx * dx;
      double sxy = -inverse * axy + radial * dx * dy;
      double syy = inverse * axx + low + radial * dy * dy;
      inverse = 1 / (sxx * syy - sxy * sxy);
      axx = inverse * syy;
      axy = -inverse * sxy;
      ayy = inverse * sxx;
    }
  }
}
