package org.isoquake.workflow.model.shear;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.DataSheet;
import org.isoquake.law.Spring;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.DataSheets;
import org.isoquake.workflow.model.bearing.BearingText;

/** The input of a shear building, as tables. */
record ShearTables(ShearBuilding building, Units units) {
  void addTo(Chapter chapter) {
    showLevels(chapter);
    Map<String, DataSheet> bearings = new LinkedHashMap<>();
    ShearChapter.named(building)
        .forEach(
            (name, group) ->
                bearings.put(
                    name + " (level " + building.levels().get(group.level()).number() + ")",
                    sheet(group)));
    DataSheets.show(
        chapter,
        "Bearings of the median model. Each property is that of one bearing.",
        bearings,
        units);
    Map<Integer, List<Spring>> devices = new LinkedHashMap<>();
    building.levels().forEach(level -> devices.put(level.number(), level.devices()));
    DataSheets.showDevices(chapter, devices, units);
    showTunedMasses(chapter);
  }

  private void showLevels(Chapter chapter) {
    Display height = units.span("height");
    Display mass = units.display("floor mass", Dimension.MASS);
    Display stiffness = units.display("initial stiffness", Dimension.STIFFNESS);
    Display force = units.display("yield force", Dimension.FORCE);
    Table table =
        chapter.show(
            "",
            "Storeys and isolation layers of the median model, from the ground up. An isolation"
                + " layer has the values of all its bearings together, idealised as bilinear. "
                + damping()
                + (building.pDelta()
                    ? " P-Delta effects are included."
                    : " P-Delta effects are not included."),
            "Level | Type",
            List.of(
                height.heading(),
                mass.heading(),
                stiffness.heading(),
                force.heading(),
                stiffness.withUnit("Post-yield stiffness")));
    for (Level level : building.levels()) {
      Spring spring =
          level instanceof Level.Storey storey
              ? storey.spring()
              : Spring.equivalent(
                  building.groups().stream()
                      .filter(
                          group -> building.levels().get(group.level()).number() == level.number())
                      .flatMap(group -> group.bearing().springs(group.weight()).stream())
                      .toList());
      table.add(
          level.number(),
          level instanceof Level.Isolation layer
              ? "Isolation layer"
                  + (layer.dampingRatio() > 0
                      ? " with " + Words.percent(layer.dampingRatio()) + " viscous damping"
                      : "")
              : "Storey",
          Stream.of(
                  level instanceof Level.Storey storey ? height.of(storey.height()) : Double.NaN,
                  mass.of(level.mass()),
                  stiffness.of(spring.initialStiffness()),
                  spring instanceof BilinearLaw bilinear
                      ? force.of(bilinear.yieldForce())
                      : Double.NaN,
                  spring.yields() ? stiffness.of(spring.postYieldStiffness()) : Double.NaN)
              .map(DataSheets::input)
              .toList());
    }
  }

  private String damping() {
    return building.dampingRatio() == 0
        ? "The storeys have no viscous damping."
        : building.modal()
            ? "Every mode has a damping ratio of " + Words.percent(building.dampingRatio()) + "."
            : "The storeys have stiffness-proportional damping of "
                + Words.percent(building.dampingRatio())
                + " in their first fixed-base mode.";
  }

  private static DataSheet sheet(BearingGroup group) {
    int count = group.bearing().count();
    DataSheet sheet = group.bearing().law().bearingSheet();
    // Sliding bearings are not counted, because their force depends only on the total load.
    return BearingText.withCapacity(
        group.bearing().law().slides()
            ? sheet.with("Gravity load on all these bearings", group.load(), Dimension.FORCE)
            : sheet
                .with("Number of bearings", count, Dimension.NONE)
                .with("Gravity load", group.load() / count, Dimension.FORCE),
        group);
  }

  private void showTunedMasses(Chapter chapter) {
    Table table =
        chapter.show(
            "",
            "Tuned mass dampers of the median model.",
            "Device | Floor | Mass | Stiffness | Damping coefficient | Inerter");
    for (TunedMass device : building.tunedMasses()) {
      table.add(
          device.number(),
          device.floor(),
          units.write(device.mass(), Dimension.MASS),
          units.write(device.stiffness(), Dimension.STIFFNESS),
          dashpot(device),
          device.inerter().map(this::describe).orElse("–"));
    }
  }

  String dashpot(TunedMass device) {
    return Display.in(units == Units.SI ? "kN s/m" : "kip s/in", "").write(device.dashpot(), 4);
  }

  String describe(TunedMass.Inerter inerter) {
    return units.write(inerter.inertance(), Dimension.MASS)
        + " to "
        + (inerter.floor() == 0 ? "the ground" : "floor " + inerter.floor());
  }
}
