package org.isoquake.workflow.model.frame;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.DataSheet;
import org.isoquake.law.Spring;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Fittings;
import org.isoquake.structure.FloorLoads;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.Plan;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.DataSheets;
import org.isoquake.workflow.model.bearing.BearingText;

/** The input of a frame, as tables. */
record FrameTables(Frame frame, Map<MemberSection, String> names, Units units) {
  /** Adds them to a chapter, with the bearings under these gravity loads. */
  void addTo(Chapter chapter, double[] bearingLoads) {
    Plan plan = frame.plan();
    chapter.paragraph(
        "The bays along x are %s. %s The members have a damping ratio of %s at the first period of"
            + " the fixed-base frame.",
        bays(plan.baysX()),
        plan.spatial()
            ? "The bays along y are " + bays(plan.baysY()) + "."
            : "The frame carries a strip of floor that is "
                + units.writeSpan(plan.tributaryWidth())
                + " wide.",
        Words.percent(frame.dampingRatio()));
    showLevels(chapter);
    Map<String, DataSheet> sections = new TreeMap<>();
    names.forEach((section, name) -> sections.put(name, sheet(section)));
    DataSheets.show(chapter, "Member sections of the median model.", sections, units);
    showBearings(chapter, bearingLoads);
    Map<Integer, List<Spring>> devices = new LinkedHashMap<>();
    frame
        .levels()
        .forEach(
            level ->
                devices.put(
                    level.number(),
                    Stream.concat(
                            level.fittings().dampers().stream().map(Fittings.Damper::spring),
                            level.fittings().moat().stream())
                        .toList()));
    DataSheets.showDevices(chapter, devices, units);
  }

  private String bays(List<Double> lengths) {
    return lengths.size() > 1 && lengths.stream().distinct().count() == 1
        ? lengths.size() + " × " + units.writeSpan(lengths.get(0))
        : Words.list(lengths.stream().map(units::writeSpan).toList());
  }

  private void showLevels(Chapter chapter) {
    Display height = units.span("height");
    Display load = Display.in(units == Units.SI ? "kPa" : "psf", "floor load");
    Display weight = units.display("seismic weight", Dimension.FORCE);
    Table table =
        chapter.show(
            "",
            "Storeys and isolation layers of the median model, from the ground up. The seismic"
                + " weight includes the members.",
            "Level | Type",
            List.of(height.heading()),
            "Columns | Beams",
            List.of(load.heading(), weight.heading(), "Other features"));
    for (int i = 0; i < frame.levels().size(); i++) {
      FrameLevel level = frame.levels().get(i);
      FloorLoads floor = new FloorLoads(frame, i);
      Stream<MemberSection> columns =
          level instanceof FrameLevel.Storey storey
              ? floor.columns().stream().map(storey::column)
              : level.fittings().above().map(Fittings.Stub::section).stream();
      table.add(
          level.number(),
          level instanceof FrameLevel.Storey ? "Storey" : "Isolation layer",
          DataSheets.input(height.of(level.rise())),
          named(columns),
          named(floor.spans().stream().map(floor::beam)),
          DataSheets.input(level.fittings().bare() ? Double.NaN : load.of(level.floor().load())),
          DataSheets.input(weight.of(StatUtils.sum(floor.weights()))),
          features(level));
    }
  }

  private String named(Stream<MemberSection> sections) {
    return StringUtils.defaultIfEmpty(
        sections
            .map(section -> names.getOrDefault(section, "unnamed"))
            .distinct()
            .collect(Collectors.joining(", ")),
        "–");
  }

  private String features(FrameLevel level) {
    Fittings fittings = level.fittings();
    List<String> features = new ArrayList<>();
    if (!fittings.omitted().isEmpty()) {
      features.add(Words.count(fittings.omitted().size(), "column") + " omitted");
    }
    if (!fittings.braces().isEmpty()) {
      features.add(
          Words.count(fittings.braces().size(), "brace")
              + " ("
              + named(fittings.braces().stream().map(Fittings.Member::section))
              + ")");
    }
    if (!fittings.walls().isEmpty()) {
      features.add(Words.count(fittings.walls().size(), "wall"));
    }
    FrameLevel.Floor floor = level.floor();
    if (floor.eccentricityX() != 0 || floor.eccentricityY() != 0) {
      features.add(
          "mass eccentricity ("
              + units.writeSpan(floor.eccentricityX())
              + ", "
              + units.writeSpan(floor.eccentricityY())
              + ")");
    }
    return features.isEmpty() ? "–" : String.join("; ", features);
  }

  private void showBearings(Chapter chapter, double[] loads) {
    Map<FrameLevel.Support, List<Integer>> numbers =
        IntStream.rangeClosed(1, loads.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    number -> frame.bearings().get(number - 1),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<String, DataSheet> sheets = new LinkedHashMap<>();
    numbers.forEach(
        (support, alike) -> {
          DoubleSummaryStatistics load =
              alike.stream().mapToDouble(number -> loads[number - 1]).summaryStatistics();
          DataSheet sheet =
              support
                  .bearing()
                  .law()
                  .bearingSheet()
                  .with("Diameter", support.diameter(), Dimension.LENGTH)
                  .with("Total rubber thickness", support.rubberThickness(), Dimension.LENGTH)
                  .with("Height", support.height(), Dimension.LENGTH)
                  .with("Vertical stiffness", support.verticalStiffness(), Dimension.STIFFNESS)
                  .with("Number of bearings", alike.size(), Dimension.NONE)
                  .with("Smallest gravity load", load.getMin(), Dimension.FORCE)
                  .with("Largest gravity load", load.getMax(), Dimension.FORCE)
                  .with(
                      "Largest pressure under gravity",
                      support
                          .diameter()
                          .map(diameter -> load.getMax() / (Math.PI * diameter * diameter / 4)),
                      Dimension.STRESS);
          sheets.put(
              (alike.size() == 1 ? "Bearing " : "Bearings ") + DataSheets.ranges(alike),
              BearingText.withCapacity(
                  sheet,
                  new BearingGroup(frame.layerOrLowestStorey(), support.bearing(), load.getMax())));
        });
    DataSheets.show(
        chapter,
        "Bearings of the median model. Each property is that of one bearing.",
        sheets,
        units);
  }

  private static DataSheet sheet(MemberSection section) {
    if (section instanceof ConcreteSection rectangle) {
      DataSheet sheet =
          DataSheet.of("Rectangular concrete" + behaviour(section))
              .with("Width", rectangle.width(), Dimension.LENGTH)
              .with("Depth", rectangle.depth(), Dimension.LENGTH)
              .with(
                  "Flange width",
                  rectangle.flange().map(ConcreteSection.Flange::width),
                  Dimension.LENGTH)
              .with(
                  "Flange thickness",
                  rectangle.flange().map(ConcreteSection.Flange::thickness),
                  Dimension.LENGTH);
      return withMaterials(
              sheet,
              rectangle.concrete(),
              rectangle.reinforcement(),
              rectangle.stiffnessFactor(),
              true)
          .with(
              "Top bars",
              rectangle.reinforcement().map(bars -> (double) bars.top()),
              Dimension.NONE)
          .with(
              "Bottom bars",
              rectangle.reinforcement().map(bars -> (double) bars.bottom()),
              Dimension.NONE)
          .with(
              "Bars on each side face",
              rectangle.reinforcement().map(bars -> (double) bars.eachSide()),
              Dimension.NONE);
    }
    if (section instanceof MemberSection.Round round) {
      return withMaterials(
              DataSheet.of("Circular concrete" + behaviour(section))
                  .with("Diameter", round.diameter(), Dimension.LENGTH),
              round.concrete(),
              round.reinforcement(),
              round.stiffnessFactor(),
              false)
          .with("Bars", round.reinforcement().map(bars -> (double) bars.top()), Dimension.NONE);
    }
    MemberSection.Elastic elastic = (MemberSection.Elastic) section;
    return DataSheet.of("Elastic")
        .with("Elastic modulus", elastic.modulus(), Dimension.STRESS)
        .with("Area", elastic.area(), Dimension.LENGTH.power(2))
        .with("Second moment of area, strong axis", elastic.inertia(), Dimension.LENGTH.power(4))
        .with("Second moment of area, weak axis", elastic.weakInertia(), Dimension.LENGTH.power(4));
  }

  private static String behaviour(MemberSection section) {
    return section.yields() ? ", fibre section" : ", elastic";
  }

  private static DataSheet withMaterials(
      DataSheet shape,
      ConcreteSection.Concrete concrete,
      Optional<ConcreteSection.Reinforcement> reinforcement,
      double stiffnessFactor,
      boolean legs) {
    DataSheet sheet =
        shape
            .with("Concrete strength", concrete.strength(), Dimension.STRESS)
            .with("Elastic modulus", concrete.modulus(), Dimension.STRESS)
            .with("Unit weight", concrete.unitWeight(), Dimension.UNIT_WEIGHT);
    return reinforcement
        .map(
            bars ->
                sheet
                    .with(
                        "Yield strength of the steel",
                        bars.steel().yieldStrength(),
                        Dimension.STRESS)
                    .with("Cover", bars.cover(), Dimension.LENGTH)
                    .with("Tie diameter", bars.tieDiameter(), Dimension.LENGTH)
                    .with("Tie spacing", bars.tieSpacing(), Dimension.LENGTH)
                    .with(
                        "Tie legs in each direction",
                        legs ? bars.legs() : Double.NaN,
                        Dimension.NONE)
                    .with("Bar diameter", bars.barDiameter(), Dimension.LENGTH))
        .orElse(sheet.with("Factor on the gross stiffness", stiffnessFactor, Dimension.NONE));
  }
}
