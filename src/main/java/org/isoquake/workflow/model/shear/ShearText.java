package org.isoquake.workflow.model.shear;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.ExtendedRubber;
import org.isoquake.law.LinearLaw;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Units;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.text.Words;

/** The shear building that stands for a frame, as a study's {@code model} would give it. */
public final class ShearText {
  private ShearText() {}

  /** The mapping under {@code model}. */
  public static Map<String, Object> of(ShearBuilding building) {
    return mapping(
        "type",
        "shear",
        "p_delta",
        building.pDelta(),
        "damping",
        mapping("ratio", building.dampingRatio()),
        "levels",
        building.levels().stream().map(ShearText::level).toList());
  }

  private static Map<String, Object> level(Level level) {
    Map<String, Object> values = mapping("mass", Dimension.MASS.write(level.mass(), 6));
    if (!(level instanceof Level.Storey storey)) {
      values.put(
          "bearings",
          ((Level.Isolation) level).bearings().stream().map(ShearText::bearing).toList());
      return Map.of("isolation", values);
    }
    values.put("height", Dimension.LENGTH.write(storey.height(), 6));
    values.put("stiffness", stiffness(storey.spring().initialStiffness()));
    if (storey.spring() instanceof BilinearLaw spring) {
      values.put("yield_force", Dimension.FORCE.write(spring.yieldForce(), 6));
      values.put(
          "hardening",
          Double.valueOf(Words.number(spring.postYieldStiffness() / spring.initialStiffness(), 4)));
    }
    return Map.of("storey", values);
  }

  private static Map<String, Object> bearing(Bearing bearing) {
    Map<String, Object> values = mapping("type", "", "count", bearing.count());
    values.putAll(
        bearing.law() instanceof ExtendedRubber rubber ? extended(rubber) : basic(bearing.law()));
    bearing
        .calibratedTo()
        .ifPresent(range -> values.put("calibrated_to", Dimension.LENGTH.write(range, 6)));
    return values;
  }

  private static Map<String, Object> basic(BearingLaw law) {
    return law instanceof BilinearLaw rubber
        ? mapping(
            "type",
            "lead-rubber",
            "initial_stiffness",
            stiffness(rubber.initialStiffness()),
            "post_yield_stiffness",
            stiffness(rubber.postYieldStiffness()),
            "characteristic_strength",
            Dimension.FORCE.write(rubber.characteristicStrength(), 6))
        : mapping("type", "linear", "stiffness", stiffness(((LinearLaw) law).stiffness()));
  }

  private static Map<String, Object> extended(ExtendedRubber rubber) {
    Map<String, Object> values = basic(rubber.basic());
    values.replace("type", "linear", "rubber");
    rubber
        .grant()
        .ifPresent(
            law -> {
              values.putAll(
                  mapping(
                      "type",
                      "high-damping-rubber",
                      "hysteresis",
                      "grant",
                      "permanent_stiffness",
                      Objects.requireNonNull(values.remove("stiffness"))));
              law.coefficients()
                  .forEach(
                      part ->
                          values.put(
                              part.name(),
                              Units.SI.coefficient(part.dimension()).write(part.value(), 6)));
              values.put("scragged_to", Dimension.LENGTH.write(law.scraggedTo(), 6));
            });
    rubber
        .stiffening()
        .ifPresent(
            term ->
                values.put(
                    "stiffening",
                    mapping(
                        "displacement",
                        Dimension.LENGTH.write(term.onset(), 6),
                        "added_stiffness",
                        stiffness(term.stiffness()))));
    if (rubber.viscosity() > 0) {
      values.put(
          "viscous_coefficient",
          Units.SI.display("", Dimension.VISCOSITY).write(rubber.viscosity(), 6));
    }
    return values;
  }

  private static String stiffness(double value) {
    return Dimension.STIFFNESS.write(value, 6);
  }

  private static Map<String, Object> mapping(Object... keysAndValues) {
    Map<String, Object> mapping = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      mapping.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return mapping;
  }
}
