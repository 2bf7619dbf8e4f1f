package org.isoquake.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;

/**
 * High-damping rubber after Grant, Fenves and Whittaker (2004), integrated as in OpenSees's {@code
 * HDR}. The force is the sum of an elastic part F1 = KS1 KM (a1 + a2 |u|² + a3 |u|⁴) u and a
 * hysteretic part F2. F2 approaches the point R n of a bounding surface with the radius R = b1 +
 * KS2 b2 |u|², where n is the direction of the motion. Its distance δ from that point falls by b3 δ
 * |du|.
 *
 * <p>Scragging gives KS1 = exp(-c1 DS³) and KS2 = exp(-c2 DS³), where DS grows during the first
 * unloading from each new largest displacement. The Mullins effect gives KM = c3 + (1 - c3) exp(-c4
 * DM³), where DM is the distance of all unloading so far.
 *
 * @param scraggedTo zero for a virgin bearing. Otherwise DS keeps this value, since OpenSees cannot
 *     start from a state and then continue to scrag
 */
public record GrantLaw(
    double a1,
    double a2,
    double a3,
    double b1,
    double b2,
    double b3,
    double c1,
    double c2,
    double c3,
    double c4,
    double scraggedTo)
    implements RubberTerm {
  private static final double FURTHER = 0.1;
  private static final double LEAST_STIFFNESS = 0.2;

  @Override
  public double initialStiffness() {
    return postYieldStiffness() + b1 * b3;
  }

  /** That of the elastic part at small displacements, before the run scrags it. */
  @Override
  public double postYieldStiffness() {
    return started().a1;
  }

  @Override
  public double characteristicStrength() {
    return b1;
  }

  @Override
  public int openSeesFreedoms() {
    return 6;
  }

  @Override
  public RubberTerm of(int count) {
    return times(count, count);
  }

  /** With factors on its elastic and on its hysteretic part. */
  GrantLaw times(double elastic, double hysteretic) {
    return new GrantLaw(
        elastic * a1,
        elastic * a2,
        elastic * a3,
        hysteretic * b1,
        hysteretic * b2,
        b3,
        c1,
        c2,
        c3,
        c4,
        scraggedTo);
  }

  @Override
  public LawState springState() {
    return new State(started()).atRest();
  }

  @Override
  public void writeSpring(SpringSite site) {
    write(site, site.tag, List.of(site.below, site.above));
  }

  @Override
  public void writeBeside(BearingSite site, int tag) {
    write(site, tag, site.nodes);
    // After a tiny move in two directions, the element's tangent is far too large.
    site.heldUnderGravity = true;
  }

  /** Its ten coefficients, under their names in the paper. */
  public List<DataSheet.Property> coefficients() {
    Dimension perArea = Dimension.LENGTH.power(-2);
    Dimension perVolume = Dimension.LENGTH.power(-3);
    return DataSheet.of("")
        .with("a1", a1, Dimension.STIFFNESS)
        .with("a2", a2, Dimension.STIFFNESS.times(perArea))
        .with("a3", a3, Dimension.STIFFNESS.times(perArea.power(2)))
        .with("b1", b1, Dimension.FORCE)
        .with("b2", b2, Dimension.FORCE.times(perArea))
        .with("b3", b3, Dimension.LENGTH.power(-1))
        .with("c1", c1, perVolume)
        .with("c2", c2, perVolume)
        .with("c3", c3, Dimension.NONE)
        .with("c4", c4, perVolume)
        .properties()
        .stream()
        .map(part -> new DataSheet.Property(part.name(), part.value(), part.dimension(), true))
        .toList();
  }

  DataSheet sheet() {
    return new DataSheet("High-damping rubber with scragging", coefficients())
        .with(
            "Already scragged to a displacement of",
            scraggedTo > 0 ? scraggedTo : Double.NaN,
            Dimension.LENGTH);
  }

  /**
   * If it is already scragged, the displacement at which a real bearing would have scragged by a
   * further tenth of its virgin force.
   */
  public Optional<Double> frozenRange() {
    return Stream.of(a1 > 0 ? c1 : 0, b2 > 0 ? c2 : 0)
        .filter(rate -> scraggedTo > 0 && rate > 0 && decay(rate, scraggedTo) > FURTHER)
        .map(rate -> Math.cbrt(-Math.log(decay(rate, scraggedTo) - FURTHER) / rate))
        .min(Double::compare);
  }

  /**
   * The displacement whose scragging leaves it only a fifth of its stiffness, with a permanent one
   * beside it.
   */
  public Optional<Double> stiffRange(double permanent) {
    double left = (LEAST_STIFFNESS * (a1 + permanent) - permanent) / a1;
    return Optional.of(Math.cbrt(-Math.log(left) / c1))
        .filter(range -> scraggedTo == 0 && c1 > 0 && left > 0);
  }

  /** The virgin law that behaves like this one. */
  private GrantLaw started() {
    if (scraggedTo == 0) {
      return this;
    }
    double elastic = decay(c1, scraggedTo);
    return new GrantLaw(
        elastic * a1,
        elastic * a2,
        elastic * a3,
        b1,
        decay(c2, scraggedTo) * b2,
        b3,
        0,
        0,
        c3,
        c4,
        0);
  }

  private static double decay(double rate, double damage) {
    return rate == 0 ? 1 : Math.exp(-rate * damage * damage * damage);
  }

  private void write(OpenSeesCommands commands, int tag, List<Integer> nodes) {
    GrantLaw law = started();
    commands.comment(
        "The moduli and sizes leave this element without axial and rotational stiffness. Then a1 to"
            + " c4, and the axes.");
    commands.add(
        "element HDR",
        tag,
        nodes,
        "1e-12 1e-12 0.0 100.0 0.0 100.0 1",
        law.a1,
        law.a2,
        law.a3,
        law.b1,
        law.b2,
        law.b3,
        law.c1,
        law.c2,
        law.c3,
        law.c4,
        "0 0 1 1 0 0");
  }

  private static final class State extends LawState {
    // The state, after u and F2.
    private static final int DISTANCE = 4;
    private static final int LARGEST = 5;
    private static final int SCRAGGING = 6;
    private static final int MULLINS = 7;
    private static final int KS1 = 8;
    private static final int KS2 = 9;
    private static final int KM = 10;

    private final GrantLaw law;

    State(GrantLaw law) {
      super(11);
      this.law = law;
      Arrays.fill(committed, KS1, KM + 1, 1);
    }

    @Override
    public void follow(double x, double y, double rate, double dt) {
      double square = x * x + y * y;
      damage(length(x, y));
      trial[0] = x;
      trial[1] = y;
      double dx = x - committed[0];
      double dy = y - committed[1];
      double move = length(dx, dy);
      double perMove = move > 0 ? 1 / move : 0;
      double nx = dx * perMove;
      double ny = dy * perMove;

      double radius = law.b1 + trial[KS2] * law.b2 * square;
      double before = law.b1 + committed[KS2] * law.b2 * committed[DISTANCE] * committed[DISTANCE];
      double kept = 1 / (1 + law.b3 * move);
      double left = kept * length(before * nx - committed[2], before * ny - committed[3]);
      double toX = radius * nx - committed[2];
      double toY = radius * ny - committed[3];
      double way = length(toX, toY);
      double share = way > 0 ? left / way : 0;
      trial[2] = radius * nx - share * toX;
      trial[3] = radius * ny - share * toY;

      double softening = trial[KS1] * trial[KM];
      double secant = softening * (law.a1 + square * (law.a2 + square * law.a3));
      fx = secant * x + trial[2];
      fy = secant * y + trial[3];

      // The symmetric part of the tangent, without the growth of the damage.
      double radial = 2 * softening * (law.a2 + 2 * square * law.a3);
      double approach = law.b3 * kept;
      double growth = 2 * trial[KS2] * law.b2;
      double alongX = growth * x - approach * trial[2];
      double alongY = growth * y - approach * trial[3];
      kxx = secant + approach * radius + radial * x * x + alongX * nx;
      kyy = secant + approach * radius + radial * y * y + alongY * ny;
      kxy = radial * x * y + (alongX * ny + alongY * nx) / 2;
    }

    @Override
    double storedEnergy() {
      double square = committed[DISTANCE] * committed[DISTANCE];
      return committed[KS1]
          * committed[KM]
          * square
          * (law.a1 / 2 + square * (law.a2 / 4 + square * law.a3 / 6));
    }

    private void damage(double distance) {
      trial[DISTANCE] = distance;
      trial[LARGEST] = Math.max(committed[LARGEST], distance);
      // DS is the largest distance that the bearing has ever come back from its largest
      // displacement.
      double scragging = trial[LARGEST] - distance;
      boolean scrags = scragging > committed[SCRAGGING];
      trial[SCRAGGING] = scrags ? scragging : committed[SCRAGGING];
      trial[KS1] = scrags ? decay(law.c1, scragging) : committed[KS1];
      trial[KS2] = scrags ? decay(law.c2, scragging) : committed[KS2];
      boolean unloads = distance < committed[DISTANCE] && law.c3 != 1;
      trial[MULLINS] = committed[MULLINS] + (unloads ? committed[DISTANCE] - distance : 0);
      trial[KM] = unloads ? law.c3 + (1 - law.c3) * decay(law.c4, trial[MULLINS]) : committed[KM];
    }

    private static double length(double x, double y) {
      return y == 0 ? Math.abs(x) : Math.sqrt(x * x + y * y);
    }
  }
}
