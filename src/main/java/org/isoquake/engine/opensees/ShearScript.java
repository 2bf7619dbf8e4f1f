package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.ShearRecorder;
import org.isoquake.law.Spring;
import org.isoquake.law.SpringSite;
import org.isoquake.structure.Level;
import org.isoquake.structure.Link;
import org.isoquake.structure.ShearBuilding;

/** A shear building as a chain of zero-length elements. */
record ShearScript(ShearBuilding building) implements TemplateScript, ModelScript {
  @Override
  public void write(ScriptFolder folder, String prefix, String title, Run run) throws IOException {
    TemplateScript.super.write(folder, prefix, title, run);
  }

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
    List<List<SpringSite>> sites = sites();
    List<Map<String, Object>> levels = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      Level level = building.levels().get(i);
      Map<String, Object> values = new HashMap<>();
      values.put("number", level.number());
      values.put("below", i == 0 ? 0 : building.levels().get(i - 1).number());
      values.put("link", links.get(i));
      values.put("springs", sites.get(i));
      values.put(
          "materials", sites.get(i).stream().flatMap(site -> site.materials().stream()).toList());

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
        "couplings",
        building.couplings(),
        "reacts",
        reacts(),
        "freedoms",
        freedoms());
  }

  @Override
  public Map<String, Object> values(Run run) {
    return Map.of(
        "followed",
        ShearRecorder.wanted(run),
        "contacts",
        TemplateScript.contacts(
            Contact.of(run, building),
            level -> level < 0 ? 0 : building.levels().get(level).number(),
            1));
  }

  @Override
  public Outcome judge(Run run, Recorders recorders, boolean finished, String note, String log)
      throws IOException {
    int count = building.levels().size();
    double[] floors = recorders.row("final", count);
    double[] residuals =
        IntStream.range(0, count)
            .mapToDouble(i -> floors[i] - (i == 0 ? 0 : floors[i - 1]))
            .toArray();
    ShearRecorder recorder = new ShearRecorder(run);
    int masses = building.masses().length;
    if (ShearRecorder.wanted(run)) {
      recorders.eachStep(
          Map.of(
              "displacement-history",
              1 + masses,
              "acceleration-history",
              masses,
              "base-shear-history",
              reacts() ? 1 : 2),
          rows -> {
            double[] moved = Objects.requireNonNull(rows.get("displacement-history"));
            recorder.step(
                moved[0],
                building.deformations(Arrays.copyOfRange(moved, 1, moved.length)),
                Objects.requireNonNull(rows.get("acceleration-history")),
                moved[count],
                -Objects.requireNonNull(rows.get("base-shear-history"))[0]);
          });
    }
    double[][] hottest = new double[count][0];
    List<List<SpringSite>> sites = sites();
    for (int level = 0; level < count; level++) {
      DoubleStream.Builder rises = DoubleStream.builder();
      for (SpringSite site : sites.get(level)) {
        String file = "core-" + site.tag();
        if (site.heating() == SpringSite.Heating.BY_ELEMENT) {
          rises.add(recorders.envelope(file, CORE_PARAMETERS)[1][CORE_TEMPERATURE]);
        } else if (site.heating() == SpringSite.Heating.BY_SCRIPT) {
          rises.add(recorders.row(file, 1)[0]);
        }
      }
      hottest[level] = rises.build().toArray();
    }
    return recorder.judge(
        building.demandValues(
            recorders.peaks("deformation", count + building.tunedMasses().size()),
            recorders.peaks("acceleration", count),
            recorders.peaks("base-shear", reacts() ? 1 : 2)[0],
            residuals),
        level -> hottest[level],
        finished,
        note,
        log);
  }

  /**
   * Whether more than one element may bear on the ground, so that the base shear is its reaction.
   */
  private boolean reacts() {
    return freedoms() > 1
        || sites().get(0).stream().anyMatch(ShearScript::hasElement)
        || building.modal()
        || (building.pDelta() && building.isolated());
  }

  /** Of a node. OpenSees's sliders need a plane model, and some bearings one in space. */
  private int freedoms() {
    return building.links().stream()
        .flatMap(link -> link.springs().stream())
        .mapToInt(Spring::openSeesFreedoms)
        .max()
        .orElse(1);
  }

  private static boolean hasElement(SpringSite site) {
    return site.materials().isEmpty() || site.heating() != SpringSite.Heating.NONE;
  }

  /** What the springs of each level write. */
  private List<List<SpringSite>> sites() {
    List<List<SpringSite>> sites = new ArrayList<>();
    int freedoms = freedoms();
    int below = 0;
    int material = 1;
    for (Link link : building.links()) {
      int number = building.levels().get(sites.size()).number();
      List<SpringSite> ofLevel = new ArrayList<>();
      for (Spring spring : link.springs()) {
        SpringSite site =
            SpringSite.of(
                spring, 10_000 * (ofLevel.size() + 1) + number, below, number, freedoms, material);
        material += site.materials().size();
        ofLevel.add(site);
      }
      sites.add(ofLevel);
      below = number;
    }
    return sites;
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
