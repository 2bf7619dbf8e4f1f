package org.isoquake.workflow.model.shear;

import java.util.LinkedHashMap;
import java.util.Map;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.text.Words;

/** A shear building of linear and bilinear springs, as a study's {@code model} would give it. */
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
    if (!(bearing.law() instanceof BilinearLaw rubber)) {
      return mapping(
          "type",
          "linear",
          "count",
          bearing.count(),
          "stiffness",
          stiffness(((LinearLaw) bearing.law()).stiffness()));
    }
    Map<String, Object> values = mapping("type", "lead-rubber", "count", bearing.count());
    values.put("initial_stiffness", stiffness(rubber.initialStiffness()));
    values.put("post_yield_stiffness", stiffness(rubber.postYieldStiffness()));
    values.put(
        "characteristic_strength", Dimension.FORCE.write(rubber.characteristicStrength(), 6));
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
