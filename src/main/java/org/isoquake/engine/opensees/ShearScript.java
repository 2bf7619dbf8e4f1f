package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.History;
import org.isoquake.structure.Level;
import org.isoquake.structure.Link;
import org.isoquake.structure.ShearBuilding;

/** A shear building as a chain of zero-length elements. */
record ShearScript(ShearBuilding building) implements ModelScript {
  @Override
  public String template() {
    return "shear-model.tcl.ftl";
  }

  @Override
  public Map<String, Object> values() {
    List<Link> links = building.links();
    List<Map<String, Object>> levels = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      Level level = building.levels().get(i);
      Map<String, Object> values = new HashMap<>();
      values.put("number", level.number());
      values.put("below", i == 0 ? 0 : building.levels().get(i - 1).number());
      values.put("link", links.get(i));
      if (level instanceof Level.Storey storey) {
        values.put("height", storey.height());
      }
      levels.add(values);
    }
    return Map.of(
        "levels",
        levels,
        "weight",
        building.weight(),
        "watched",
        building.levels().get(building.watchedLevel()).number());
  }

  @Override
  public double[] gauges(Recorders recorders) throws IOException {
    int count = building.levels().size();
    return building.gaugeValues(
        recorders.peaks("deformation", count),
        recorders.peaks("acceleration", count),
        recorders.peaks("base-shear", 2)[0]);
  }

  @Override
  public History history(Recorders recorders) throws IOException {
    double[][] deformation = recorders.columns("deformation-history", 2);
    return new History(
        deformation[0],
        deformation[1],
        recorders.columns("force-history", 3)[2],
        recorders.columns("roof-history", 2)[1]);
  }

  @Override
  public double secondsPerStep() {
    return 1e-6 * (2 + building.levels().size());
  }
}
