package org.isoquake.law;

import java.util.List;

/**
 * The stiffening of rubber at large strains: an elastic force that points to the centre, and grows
 * linearly with the displacement beyond an onset. Its tangent is bounded, so the force cannot run
 * away beyond the range of a test.
 *
 * @param stiffness what it adds to the bearing's tangent stiffness beyond the onset
 */
public record Stiffening(double onset, double stiffness) implements RubberTerm, AddedSpring {
  @Override
  public List<Spring> asBilinear() {
    return List.of();
  }

  @Override
  public double bilinearRange() {
    return onset;
  }

  @Override
  public RubberTerm of(int count) {
    return new Stiffening(onset, count * stiffness);
  }

  @Override
  public LawState springState() {
    return new LawState(0) {
      @Override
      public void follow(double x, double y, double rate, double dt) {
        double square = x * x + y * y;
        double secant = 0;
        double radial = 0;
        if (square > onset * onset) {
          secant = stiffness * (1 - onset / Math.sqrt(square));
          radial = (stiffness - secant) / square;
        }
        fx = secant * x;
        fy = secant * y;
        kxx = secant + radial * x * x;
        kyy = secant + radial * y * y;
        kxy = radial * x * y;
      }
    };
  }

  @Override
  public void writeSpring(SpringSite site) {
    site.material("ElasticMultiLinear", points());
  }

  @Override
  public void writeBeside(BearingSite site, int tag) {
    site.add("uniaxialMaterial ElasticMultiLinear", tag, points());
    if (site.spatial) {
      site.add("element CoupledZeroLength", tag, site.nodes, "1 2", tag);
    } else {
      site.add("element zeroLength", tag, site.nodes, "-mat", tag, "-dir 1");
    }
  }

  /** OpenSees continues the outer segments without end. */
  private List<Object> points() {
    return List.of(
        "-strain",
        -onset - 1,
        -onset,
        onset,
        onset + 1,
        "-stress",
        -stiffness,
        0.0,
        0.0,
        stiffness,
        ";# the stiffening of the rubber");
  }
}
