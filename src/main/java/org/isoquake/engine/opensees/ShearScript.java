package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.engine.Contact;
import org.isoquake.engine.FloorRecorder;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.ShearRecorder;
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
    return Contact.possible(building) ? 2 : 1;
  }

  /** Revision 1 divided no step at a contact. */
  @Override
  public boolean stands(int revision, Run run, Outcome outcome) {
    return revision == 2 || (revision == 1 && Contact.avoided(run, outcome));
  }

  @Override
  public Map<String, Object> values() {
    List<Link> links = building.links();
    double[] failsAt = building.failsAt();
    List<Map<String, Object>> levels = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      Level level = building.levels().get(i);
      Map<String, Object> values = new HashMap<>();
      values.put("number", level.number());
      values.put("below", i == 0 ? 0 : building.levels().get(i - 1).number());
      values.put("link", links.get(i));
      values.put("beside", beside(i, ShearScript::ownElement));
      values.put(
          "inSpace",
          links.get(i).springs().stream()
              .map(
                  spring ->
                      SpaceElements.of(spring, 1000 * spring.initialStiffness()).orElse(Map.of()))
              .toList());
      values.put("heated", beside(i, spring -> SpaceElements.heats(spring) && inSpace(spring)));
      if (failsAt[i] < Double.POSITIVE_INFINITY) {
        values.put("failsAt", failsAt[i]);
      }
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
        building.couplings(),
        "reacts",
        reacts(),
        "freedoms",
        freedoms(),
        "watched",
        levels.get(building.watchedLevel()));
  }

  @Override
  public Map<String, Object> values(Run run) {
    return Map.of(
        "followed",
        FloorRecorder.wanted(run),
        "contacts",
        TemplateScript.contacts(
            Contact.of(run, building),
            level -> level < 0 ? 0 : building.levels().get(level).number(),
            1));
  }

  @Override
  public double[] gauges(Run run, Recorders recorders) throws IOException {
    int count = building.levels().size();
    double[] floors = recorders.row("final", count);
    double[] residuals =
        IntStream.range(0, count)
            .mapToDouble(i -> floors[i] - (i == 0 ? 0 : floors[i - 1]))
            .toArray();
    ShearRecorder recorder = new ShearRecorder(run);
    if (recorder.floors().isPresent()) {
      FloorRecorder follower = recorder.floors().orElseThrow();
      recorders.eachRow("roof-displacement", 2, row -> follower.step(row[0], row[1]));
      recorders.eachRow(
          "floor-history",
          building.masses().length,
          row -> Arrays.stream(row).forEach(follower::acceleration));
    }
    double[][] hottest = new double[count][0];
    for (int level = 0; level < count && !building.bilinear(); level++) {
      DoubleStream.Builder rises = DoubleStream.builder();
      for (int tag : beside(level, SpaceElements::heats)) {
        rises.add(
            beside(level, ShearScript::inSpace).contains(tag)
                ? SpaceElements.hottest(recorders, tag)
                : recorders.row("core-" + tag, 1)[0]);
      }
      hottest[level] = rises.build().toArray();
    }
    return recorder.values(
        building.gaugeValues(
            recorders.peaks("deformation", count + building.tunedMasses().size()),
            recorders.peaks("acceleration", count),
            recorders.peaks("base-shear", reacts() ? 1 : 2)[0],
            residuals),
        level -> hottest[level]);
  }

  @Override
  public History history(Run run, Recorders recorders) throws IOException {

    // An element gives the forces on its lower node, then those on its upper one.
    int freedoms = freedoms();
    int elements = 1 + beside(building.watchedLevel(), ShearScript::ownElement).size();
    return new History(
        recorders.series("deformation-history", 2, row -> row[0]),
        recorders.series("deformation-history", 2, row -> row[1]),
        building.modal()
            ? recorders.series("force-history", 2, row -> -row[1])
            : recorders.series(
                "force-history",
                1 + 2 * freedoms * elements,
                row ->
                    IntStream.range(0, elements)
                        .mapToDouble(e -> row[1 + (2 * e + 1) * freedoms])
                        .sum()),
        recorders.series("roof-history", 2, row -> row[1]));
  }

  /**
   * Whether more than one element may bear on the ground, so that the base shear is its reaction.
   */
  private boolean reacts() {
    return freedoms() > 1
        || !beside(0, ShearScript::ownElement).isEmpty()
        || building.modal()
        || (building.pDelta() && building.isolated());
  }

  /** Of a node. OpenSees's sliders need a plane model, and some bearings one in space. */
  private int freedoms() {
    List<Spring> springs =
        building.links().stream().flatMap(link -> link.springs().stream()).toList();
    return springs.stream().anyMatch(ShearScript::inSpace)
        ? 6
        : springs.stream().anyMatch(Spring.Friction.class::isInstance) ? 3 : 1;
  }

  private static boolean inSpace(Spring spring) {
    return spring instanceof Spring.Stages
        || (spring instanceof Spring.Rubber rubber && rubber.bearing().pad().isPresent());
  }

  private static boolean ownElement(Spring spring) {
    return spring instanceof Spring.Friction || SpaceElements.has(spring);
  }

  /** The tags of the elements of some of a level's springs. */
  private List<Integer> beside(int level, Predicate<Spring> test) {
    List<Spring> springs = building.bilinear() ? List.of() : building.links().get(level).springs();
    return IntStream.range(0, springs.size())
        .filter(s -> test.test(springs.get(s)))
        .mapToObj(s -> 10_000 * (s + 1) + building.levels().get(level).number())
        .toList();
  }

  @Override
  public double seconds(int steps) {
    return 0.005
        + steps
            * 1e-6
            * (2 + building.levels().size() + building.couplings().size())
            * (building.bilinear() ? 1 : 4);
  }
}
