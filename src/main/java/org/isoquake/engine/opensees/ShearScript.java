package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoquake.engine.History;
import org.isoquake.engine.Run;
import org.isoquake.structure.Level;
import org.isoquake.structure.Link;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.Spring;

/** A shear building as a chain of zero-length elements. */
record ShearScript(ShearBuilding building) implements TemplateScript {
  @Override
  public String template() {
    return "shear-model.tcl.ftl";
  }

  @Override
  public int revision() {
    return 1;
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
      values.put("slides", slides(links.get(i)));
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
        "masses",
        Arrays.stream(building.masses()).boxed().toList(),
        "ties",
        building.ties(),
        "reacts",
        reacts(),
        "plane",
        plane(),
        "watched",
        levels.get(building.watchedLevel()));
  }

  @Override
  public double[] gauges(Run run, Recorders recorders) throws IOException {
    int count = building.levels().size();
    double[] floors = recorders.row("final", count);
    double[] residuals =
        IntStream.range(0, count)
            .mapToDouble(i -> floors[i] - (i == 0 ? 0 : floors[i - 1]))
            .toArray();
    return building.gaugeValues(
        recorders.peaks("deformation", count + building.tunedMasses().size()),
        recorders.peaks("acceleration", count),
        recorders.peaks("base-shear", reacts() ? 1 : 2)[0],
        residuals);
  }

  @Override
  public History history(Run run, Recorders recorders) throws IOException {

    // An element gives the forces on its lower node, then those on its upper one.
    int freedoms = plane() ? 3 : 1;
    int elements = slides(building.links().get(building.watchedLevel())) ? 2 : 1;
    return new History(
        recorders.series("deformation-history", 2, row -> row[0]),
        recorders.series("deformation-history", 2, row -> row[1]),
        building.modal()
            ? recorders.series("force-history", 2, row -> -row[1])
            : recorders.series(
                "force-history",
                1 + 2 * freedoms * elements,
                row -> row[1 + freedoms] + (elements == 2 ? row[1 + 3 * freedoms] : 0)),
        recorders.series("roof-history", 2, row -> row[1]));
  }

  /**
   * Whether more than one element may bear on the ground, so that the base shear is its reaction.
   */
  private boolean reacts() {
    return plane() || building.modal();
  }

  /** OpenSees's sliders need a plane model. */
  private boolean plane() {
    return building.links().stream().anyMatch(ShearScript::slides);
  }

  private static boolean slides(Link link) {
    return link.springs().stream().anyMatch(Spring.Friction.class::isInstance);
  }

  @Override
  public double seconds(int steps) {
    return 0.005
        + steps
            * 1e-6
            * (2 + building.levels().size() + building.ties().size())
            * (building.bilinear() ? 1 : 4);
  }
}
