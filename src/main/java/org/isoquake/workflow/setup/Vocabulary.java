package org.isoquake.workflow.setup;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Variable;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Labels;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.records.SeismicInput;

/** The words and units in which a study's quantities are shown. */
public final class Vocabulary {
  /** The tension, in N, above which a bearing has uplifted: almost zero, clear of rounding. */
  public static final double UPLIFT_TENSION = -1;

  public static final double ANY_AT_ALL = 1e-9;

  private final Units units;
  private final Labels labels;
  private final Model model;
  private final Map<String, Display> responses = new HashMap<>();
  private final Map<String, Dimension> variables;
  private final IntensityMeasure measure;
  private final Set<IntensityLevel> unnamedLevels;
  private final Suite suite;
  private final Set<String> tensions = new HashSet<>();

  Vocabulary(
      Units units,
      Labels labels,
      Model model,
      List<Response> wanted,
      Map<String, Dimension> variables,
      SeismicInput input) {
    this.units = units;
    this.labels = labels;
    this.model = model;
    this.variables = variables;
    suite = input.suite();
    measure = input.suite().measure();
    unnamedLevels = input.unnamedLevels();
    wanted.forEach(response -> responses.put(response.name(), display(response)));
    wanted.stream()
        .filter(response -> response.kind() == ResponseKind.BEARING_TENSION)
        .forEach(response -> tensions.add(response.name()));
  }

  static Dimension dimension(Response response, Model model) {
    return response.kind() == ResponseKind.OUTPUT
        ? model.output(response.name())
        : response.kind().channel().dimension();
  }

  public Units units() {
    return units;
  }

  /** What figures call the variables and the limits. */
  public Labels labels() {
    return labels;
  }

  public Display response(String name) {
    return responses.getOrDefault(name, Display.plain(name));
  }

  /** Any demand, whether or not it is among the study's responses. */
  public Display demand(Demand demand) {
    return display(Response.of(demand, 0));
  }

  /** A variable or a design value. */
  public Display variable(String name) {
    return units.display(name, variables.getOrDefault(name, Dimension.NONE));
  }

  /** An axis for a variable or a design value, whose name keeps its letter case. */
  public Axis axis(String name) {
    return Axis.of(variable(name).withUnit(labels.of(name))).in(variable(name).size());
  }

  /** The SI unit of a variable or a design value. */
  public String siUnit(String variable) {
    return variables.getOrDefault(variable, Dimension.NONE).siUnit();
  }

  public Display intensity() {
    return units.display(measure.label(), measure.dimension());
  }

  /** "a = 1.2 and b = 3 kN". */
  public String write(Point point) {
    return Words.list(
        point.names().stream()
            .map(name -> name + " = " + variable(name).write(point.get(name)))
            .toList());
  }

  /** "major (PGA 0.52 g)", or only the latter where a level is named by its value. */
  public String level(IntensityLevel level) {
    String value = intensity().label() + " " + intensity().write(level.intensity());
    return level.name().isEmpty()
        ? ""
        : unnamedLevels.contains(level) ? value : level.name() + " (" + value + ")";
  }

  /** The same over a column: "major (0.52 g)". */
  public String column(IntensityLevel level) {
    return level(level).replace(intensity().label() + " ", "");
  }

  /** A level's name, or its value in the report's unit where it is named by its value. */
  public String name(IntensityLevel level) {
    return units == Units.US && unnamedLevels.contains(level)
        ? intensity().write(level.intensity())
        : level.name();
  }

  /** " at major", or nothing for a model that takes no records. */
  public String at(IntensityLevel level) {
    return asGiven(level) ? " " + where(level) : level.intensity() > 0 ? " at " + name(level) : "";
  }

  /** Whether each record keeps its own scale factor, so that they have no common intensity. */
  public boolean asGiven(IntensityLevel level) {
    return level.intensity() == suite.asGiven();
  }

  /** "at major (PGA 0.52 g)", or "under the 7 records as given". */
  public String where(IntensityLevel level) {
    return asGiven(level)
        ? "under the " + (suite.size() == 1 ? "record" : suite.size() + " records") + " as given"
        : "at " + level(level);
  }

  /** A limit's name as it stands in a sentence, where it could be read as an ordinary word. */
  public static String quoted(String name) {
    return "“" + name + "”";
  }

  /** For a sentence: “cracking” (largest storey drift over 0.182%). */
  public String limit(Limit limit) {
    return quoted(limit.name()) + " (" + exceedance(limit) + ")";
  }

  /** The same without quotes, for a table or a legend. */
  public String limitLabel(Limit limit) {
    return limit.name() + " (" + exceedance(limit) + ")";
  }

  /** What exceeds a limit: "largest storey drift over 0.182%". */
  public String exceedance(Limit limit) {
    Display response = response(limit.response());
    return limit.value() == UPLIFT_TENSION && tensions.contains(limit.response())
        ? "loss of all compression"
        : response.label()
            + " over "
            + response.write(limit.value() == ANY_AT_ALL ? 0 : limit.value());
  }

  /** Shows the variables in a chapter. */
  void describe(RandomSpace space, Chapter chapter) {
    long correlated = space.correlations().stream().filter(pair -> pair.coefficient() != 0).count();
    String pairs =
        space.variables().size() < 2
            ? ""
            : correlated == 0
                ? " They are independent."
                : " "
                    + Words.count(correlated, "pair")
                    + " of them "
                    + (correlated == 1 ? "is" : "are")
                    + " correlated.";
    Table table =
        chapter.show(
            "",
            "The random variables." + pairs,
            "Variable | Distribution | Median | Mean | Standard deviation | 10% quantile | 90%"
                + " quantile");
    double decile = StandardNormal.score(0.9);
    for (Variable variable : space.variables()) {
      Distribution distribution = variable.distribution();
      DoubleStream values =
          DoubleStream.of(
              distribution.median(),
              distribution.mean(),
              distribution.std(),
              distribution.at(-decile),
              distribution.at(decile));
      table.add(
          variable.name(),
          distribution.family(),
          values.mapToObj(variable(variable.name())::write).toList());
    }
  }

  private Display display(Response response) {
    String label = response.label();
    Dimension dimension = dimension(response, model);
    return switch (response.kind().channel()) {
      case CORE_TEMPERATURE -> new Display(label, "K", 1);
      case LAYER_TWIST -> new Display(label, "mrad", 0.001);
      case OUTPUT -> units.display(label, dimension);
      default ->
          dimension.equals(Dimension.NONE)
              ? Display.PERCENT.named(label)
              : units.display(label, dimension);
    };
  }
}
