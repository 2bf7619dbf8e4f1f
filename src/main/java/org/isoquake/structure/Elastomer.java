package org.isoquake.structure;

import java.util.List;
import java.util.Optional;

/**
 * Rubber bearings whose cores heat, or that are known by their geometry. The values are those of
 * one.
 */
public record Elastomer(
    int count,
    double initialStiffness,
    double postYieldStiffness,
    double characteristicStrength,
    Optional<Core> core,
    Optional<LaminatedPad> pad)
    implements Bearing {
  /**
   * A lead core that heats (Kalpakidis and Constantinou 2009).
   *
   * @param steel the thickness of all the shims
   */
  public record Core(double diameter, double height, double steel) implements CacheKeyPart.Source {
    /** In SI: lead's density and specific heat, and steel's conductivity and diffusivity. */
    public static final double DENSITY = 11_200;

    public static final double SPECIFIC_HEAT = 130;
    public static final double CONDUCTIVITY = 50;
    public static final double DIFFUSIVITY = 1.41e-5;

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Core")
          .with("diameter", diameter)
          .with("height", height)
          .with("steel", steel);
    }
  }

  @Override
  public List<Spring> springs(double weight) {
    return List.of(new Spring.Rubber(this, pad.isPresent() ? weight : 0));
  }

  @Override
  public Bearing times(Factors by) {
    return new Elastomer(
        count,
        by.stiffness() * initialStiffness,
        by.stiffness() * postYieldStiffness,
        by.strength() * characteristicStrength,
        core,
        pad.map(laminatedPad -> laminatedPad.stiffer(by.stiffness())));
  }

  @Override
  public CacheKeyPart keyText() {
    return new CacheKeyPart("Elastomer")
        .with("count", count)
        .with("initialStiffness", initialStiffness)
        .with("postYieldStiffness", postYieldStiffness)
        .with("characteristicStrength", characteristicStrength)
        .with("core", core)
        .with("pad", pad);
  }
}
