package org.isoquake.law;

import java.util.List;

/**
 * Bilinear hysteresis with kinematic hardening: a storey that yields, or a lead-rubber or
 * high-damping rubber bearing. In a frame it yields on a circle.
 *
 * @param characteristicStrength the force at which a loop crosses zero displacement
 */
public record BilinearLaw(
    double initialStiffness, double postYieldStiffness, double characteristicStrength)
    implements Spring, BearingLaw {
  /**
   * The loop with a data sheet's effective stiffness and damping at a shear strain (Naeim and Kelly
   * 1999).
   */
  public static BilinearLaw ofDataSheet(
      double stiffness, double damping, double strain, double yieldStrain, double thickness) {
    double share = strengthShare(damping, strain, yieldStrain);
    double strength = share * stiffness * strain * thickness;
    double postYield = (1 - share) * stiffness;
    return new BilinearLaw(postYield + strength / (yieldStrain * thickness), postYield, strength);
  }

  /** The share of such a loop's peak force that is left at zero displacement. */
  public static double strengthShare(double damping, double strain, double yieldStrain) {
    return Math.PI / 2 * damping / (1 - yieldStrain / strain);
  }

  public double yieldForce() {
    return characteristicStrength * initialStiffness / (initialStiffness - postYieldStiffness);
  }

  @Override
  public boolean bilinear() {
    return true;
  }

  @Override
  public List<Spring> springs(int count, double weight) {
    return List.of(
        new BilinearLaw(
            count * initialStiffness, count * postYieldStiffness, count * characteristicStrength));
  }

  @Override
  public BearingLaw times(Factors by) {
    return new BilinearLaw(
        by.stiffness() * initialStiffness,
        by.stiffness() * postYieldStiffness,
        by.strength() * characteristicStrength);
  }

  @Override
  public LawState springState() {
    return new ElasticPlastic(this).atRest();
  }

  @Override
  public LawState bearingState(double gravityLoad) {
    return new CircularPlasticity(initialStiffness, postYieldStiffness, characteristicStrength);
  }

  @Override
  public void writeSpring(SpringSite site) {
    site.material(
        "Steel01",
        yieldForce(),
        initialStiffness,
        postYieldStiffness / initialStiffness,
        ";# yield force, stiffness, hardening");
  }

  @Override
  public void writeBearing(BearingSite site) {
    site.add(
        "element elastomericBearingPlasticity",
        site.tag,
        site.nodes,
        initialStiffness,
        characteristicStrength,
        postYieldStiffness / initialStiffness,
        "0.0 2.0",
        site.options);
  }
}
