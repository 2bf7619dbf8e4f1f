package org.isoquake.law;

import java.util.List;

/** A constant stiffness: an elastic storey, or a bearing of natural rubber. */
public record LinearLaw(double stiffness) implements Spring, BearingLaw {
  @Override
  public double initialStiffness() {
    return stiffness;
  }

  @Override
  public double postYieldStiffness() {
    return stiffness;
  }

  @Override
  public double characteristicStrength() {
    return 0;
  }

  @Override
  public boolean bilinear() {
    return true;
  }

  @Override
  public List<Spring> springs(int count, double weight) {
    return List.of(new LinearLaw(count * stiffness));
  }

  @Override
  public BearingLaw times(Factors by) {
    return new LinearLaw(by.stiffness() * stiffness);
  }

  @Override
  public LawState springState() {
    return new ElasticPlastic(this).atRest();
  }

  @Override
  public LawState bearingState(double gravityLoad) {
    return new CircularPlasticity(stiffness, stiffness, 0);
  }

  @Override
  public void writeSpring(SpringSite site) {
    site.material("Elastic", stiffness);
  }

  @Override
  public void writeBearing(BearingSite site) {
    site.add(
        "element elastomericBearingPlasticity",
        site.tag,
        site.nodes,
        stiffness,
        "1e30 0.0 0.0 2.0",
        site.options);
  }
}
