package org.isoquake.workflow.model.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.ScriptSurvey;
import org.isoquake.engine.capture.Milestone;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Building;
import org.isoquake.structure.Mode;
import org.isoquake.structure.UserBuilding;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.DataSheets;
import org.isoquake.workflow.model.ModelSummary;

/**
 * A user's building as its script leaves it: where it was taken, its mass, its modes and a drawing.
 */
record ScriptChapter(ScriptValidation validation, Units units) {
  private static final int MOST_ELEMENTS = 20_000;

  ModelSummary summarise(
      String subject, Optional<String> choice, Optional<ScriptValidation> fixedBase) {
    ScriptSurvey survey = validation.survey();
    List<Mode> modes = validation.modes();
    validation.question(units);
    List<String> outline =
        new ArrayList<>(
            List.of(
                String.format(
                    "%s has %s and %s.",
                    subject,
                    Words.count(survey.words("node").size(), "node"),
                    Words.count(survey.words("element").size(), "element")),
                survey.ending().map(ScriptChapter::ending).orElse("It ran to its end")
                    + (survey.log().constantLoads()
                        ? ", and its constant loads were applied statically."
                        : ".")));
    choice.ifPresent(sentence -> outline.add(1, sentence));
    List<Mode> fixedModes = fixedBase.map(ScriptValidation::modes).orElse(List.of());
    List<String> lines = new ArrayList<>();
    lines.add(
        modes.isEmpty()
            ? "Its periods could not be found."
            : "Periods, as the script leaves it: " + ModelSummary.periods(modes));
    if (!fixedModes.isEmpty()) {
      lines.add("Periods, fixed-base: " + ModelSummary.periods(fixedModes));
    }
    Map<String, String> properties = properties();
    properties.forEach((name, value) -> lines.add(name + ": " + value + "."));
    ModelSummary summary = ModelSummary.of(outline, lines, modes);
    Table facts =
        summary.chapter().show("", "The model that the script builds.", "Property | Value");
    properties.forEach((name, value) -> facts.add(name, Words.capitalised(value)));
    showInputs(summary.chapter());
    Table shown = summary.showModes("Periods of the median model.", List.of());
    modes.forEach(
        mode ->
            shown.add(
                "As the script leaves it",
                modes.indexOf(mode) + 1,
                Words.number(mode.period(), 4)));
    fixedModes.forEach(
        mode ->
            shown.add("Fixed-base", fixedModes.indexOf(mode) + 1, Words.number(mode.period(), 4)));
    if (modes.isEmpty()) {
      summary.chapter().paragraph("The periods of the model could not be found.");
    }
    Table table = summary.chapter().summaryFile("modes", "state mode period");
    modes.forEach(
        mode -> table.add("as the script leaves it", modes.indexOf(mode) + 1, mode.period()));
    List<Plot> panels = new ArrayList<>(drawing("Nodes and elements").stream().toList());
    String caption =
        panels.isEmpty()
            ? "The modes of the model as its script leaves it. Its nodes all lie at one place."
            : "The model as its script leaves it, with the floors that the study names.";
    if (!modes.isEmpty()) {
      panels.add(ModelSummary.modeShapes("Mode shapes", modes));
    }
    drawing("")
        .or(() -> panels.stream().findFirst())
        .ifPresent(
            plot ->
                summary.chapter().lead(Topic.BUILDING, EvidenceRank.MEDIAN_MODEL, plot, caption));
    summary.chapter().figure(Figure.of("model", caption, panels, 2, 240));
    return summary;
  }

  private static String ending(Milestone end) {
    String stopped = "It was stopped at " + end.place() + ", where ";
    return switch (end.kind()) {
      case SHAKING, FORCING, HISTORY -> stopped + "its own time history starts";
      case PUSHOVER -> stopped + "its own pushover starts";
      case MOVING -> stopped + "it sets the building moving";
      case WIPED -> "It was taken before its wipe at " + end.place();
      case EXIT -> "It was taken at " + end.place() + ", where the script calls exit";
    };
  }

  private Map<String, String> properties() {
    ScriptSurvey survey = validation.survey();
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put(
        "Mass",
        Words.list(
            survey.byTag("mass").keySet().stream()
                .map(
                    freedom ->
                        units.write(validation.mass(freedom), Dimension.MASS)
                            + " along degree of freedom "
                            + freedom)
                .toList()));
    double weight = Building.GRAVITY * validation.mass(validation.building().direction());
    properties.put(
        "Weight of that mass",
        units.write(weight, Dimension.FORCE)
            + "; "
            + (validation.reactions() > 1e-6 * weight
                ? "vertical reactions: " + units.write(validation.reactions(), Dimension.FORCE)
                : "no gravity is applied"));
    properties.put(
        "Damping",
        survey.model().damping().isEmpty()
            ? "only that of its materials"
            : Words.list(
                survey.model().damping().stream().map(set -> command(set.spelt())).toList()));
    validation.damping().description().ifPresent(text -> properties.put("Rayleigh damping", text));
    properties.put(
        "Solver",
        survey.words("solver").stream()
            .map(
                words ->
                    command(words)
                        + (!words.get(0).equals("integrator") && survey.model().sets(words)
                            ? " (from the script)"
                            : ""))
            .collect(Collectors.joining(", ")));
    return properties;
  }

  private void showInputs(Chapter chapter) {
    Display height = units.span("height");
    Table floors =
        chapter.show(
            "",
            "Storeys and isolation layers, from the ground up.",
            "Level | Type | Floor node",
            List.of(height.heading()));
    validation
        .building()
        .floors()
        .forEach(
            floor ->
                floors.add(
                    floor.number(),
                    floor.height() > 0 ? "Storey" : "Isolation layer",
                    floor.node(),
                    DataSheets.input(floor.height() > 0 ? height.of(floor.height()) : Double.NaN)));
    Table parameters =
        chapter.show(
            "",
            "Parameters of the script in the median model, in the script's units.",
            "Parameter | Value");
    validation
        .building()
        .script()
        .parameters()
        .forEach(
            parameter -> parameters.add(parameter.name(), DataSheets.input(parameter.value())));
  }

  private static String command(List<String> words) {
    String text =
        words.stream()
            .map(
                word ->
                    word.matches("-?\\d*\\.\\d+([eE].*)?")
                        ? Words.number(Double.parseDouble(word), 4)
                        : word)
            .collect(Collectors.joining(" "));
    return StringUtils.abbreviate(text, 60);
  }

  /** In elevation, with any depth drawn aslant. A model whose nodes all coincide has none. */
  private Optional<Plot> drawing(String title) {
    UserBuilding building = validation.building();
    int along = building.direction() - 1;
    int up = validation.up().orElse(0) - 1;
    Map<Integer, double[]> places = new LinkedHashMap<>();
    validation
        .survey()
        .byTag("node")
        .forEach(
            (tag, at) -> {
              double depth = at.length == 3 && up != along ? at[3 - along - up] : 0;
              places.put(
                  tag,
                  MathArrays.scale(
                      building.script().metre(),
                      new double[] {
                        at[Math.min(along, at.length - 1)] + 0.4 * depth,
                        up < 0 ? 0 : at[up] + 0.25 * depth
                      }));
            });
    double[] first = places.values().iterator().next();
    double size =
        places.values().stream().mapToDouble(at -> MathArrays.distance(at, first)).max().orElse(0);
    if (size == 0) {
      return Optional.empty();
    }
    Display span = units.span("");
    Plot plot =
        new Plot(
            title,
            Axis.of(span.withUnit("Distance along the excitation")).in(span.size()),
            Axis.of(span.withUnit("Height")).in(span.size()));
    List<double[]> path = new ArrayList<>();
    validation.survey().byTag("element").values().stream()
        .limit(MOST_ELEMENTS)
        .forEach(
            ends -> {
              IntStream.range(0, ends.length + (ends.length > 2 ? 1 : 0))
                  .forEach(i -> path.add(places.get((int) ends[i % ends.length])));
              path.add(new double[] {Double.NaN, Double.NaN});
            });
    Map<Integer, double[]> fixed = validation.survey().byTag("fixed");
    plot.line("", path, at -> at[0], at -> at[1], Pen.GREY.thin())
        .points("", List.copyOf(places.values()), at -> at[0], at -> at[1], Pen.FAINT)
        .points(
            "Support",
            fixed.keySet().stream()
                .filter(tag -> ArrayUtils.contains(fixed.get(tag), along + 1))
                .map(places::get)
                .toList(),
            at -> at[0],
            at -> at[1],
            Pen.BLACK);
    for (UserBuilding.Floor floor : building.floors()) {
      double[] at = Objects.requireNonNull(places.get(floor.node()));
      plot.point(
              floor.height() > 0 ? "Named floor" : "Isolated floor",
              at[0],
              at[1],
              Pen.series(floor.height() > 0 ? 0 : 5).bold())
          .text(
              floor.number() + ": node " + floor.node(), at[0] + 0.03 * size, at[1] + 0.02 * size);
    }
    return Optional.of(plot);
  }
}
