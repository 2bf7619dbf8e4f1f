package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.kriging.Prediction;
import org.isoquake.analysis.surface.Form;
import org.isoquake.probability.Interval;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Variable;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.report.Display;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;
import org.isoquake.workflow.surrogates.FittedFunction;
import org.isoquake.workflow.surrogates.Surrogate;
import org.isoquake.workflow.surrogates.SurrogateFile;

/** The surrogates that a study saved with its results. They answer "what if" with no new run. */
public final class Surrogates {
  private final SurrogateFile file;
  private final List<String> cautions;
  private final RandomSpace space;
  private final Map<String, SurrogateFile.Input> inputs = new LinkedHashMap<>();
  private final IdentityHashMap<FittedFunction, Function<double[], Prediction>> functions =
      new IdentityHashMap<>();

  private Surrogates(SurrogateFile file, List<String> cautions) {
    this.file = file;
    this.cautions = Stream.concat(cautions.stream(), file.cautions().stream()).toList();
    space = new RandomSpace(file.variables(), file.correlations());
    file.inputs().forEach(input -> inputs.putIfAbsent(input.name(), input));
    file.surrogates().stream()
        .flatMap(
            surrogate ->
                Stream.concat(Stream.of(surrogate.centre()), surrogate.deviation().stream()))
        .forEach(shape -> functions.put(shape, shape.function(space)));
  }

  /**
   * Those of a results folder, or of the one beside a study file.
   *
   * @throws StudyException if it has none
   */
  public static Surrogates read(Path results) throws IOException {
    boolean ofStudy = Files.isRegularFile(results);
    Path folder = ofStudy ? new RunOptions().folderFor(results) : results;
    SurrogateFile file = SurrogateFile.read(folder);
    boolean edited =
        ofStudy
            && Files.getLastModifiedTime(results)
                    .compareTo(Files.getLastModifiedTime(folder.resolve(SurrogateFile.NAME)))
                > 0;
    return new Surrogates(
        file,
        edited
            ? List.of(
                "The study file was saved after it was last run. These predictions apply to the"
                    + " model and the limits of that run.")
            : List.of());
  }

  /**
   * What each surrogate expects.
   *
   * @param values in SI, of variables and of the intensity by its measure's key, such as {@code
   *     pga}. A variable that is left out is at its median, and the intensity at the highest that
   *     was fitted
   */
  public List<Predicted> predict(Map<String, Double> values) {
    values.keySet().forEach(this::input);
    for (Variable variable : space.variables()) {
      if (values.containsKey(variable.name()) && !Double.isFinite(score(variable, values))) {
        throw new StudyException(
            variable.name()
                + " cannot be "
                + write(variable.name(), values.getOrDefault(variable.name(), 0.0))
                + ", because that value is outside the range of its distribution.");
      }
    }
    Optional<Double> intensity = intensityName().map(values::get);
    if (intensity.filter(given -> !(given > 0 && Double.isFinite(given))).isPresent()) {
      throw new StudyException("The intensity must be above zero.");
    }
    return file.surrogates().stream()
        .map(surrogate -> predict(surrogate, values, intensity))
        .toList();
  }

  /** The values in SI of words such as {@code Kd=1.2} and {@code pga=0.4 g}. */
  public Map<String, Double> parse(List<String> assignments) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw new StudyException(
            "'"
                + Words.excerpt(assignment)
                + "' does not have the form NAME=VALUE. Put a value with its unit in quotes, as in"
                + " \"pga=0.4 g\".");
      }
      SurrogateFile.Input input = input(sides[0].strip());
      Expression value;
      try {
        value = Expression.parse(sides[1].strip());
      } catch (QuantityException e) {
        throw new StudyException(Words.excerpt(assignment) + ": " + e.getMessage());
      }
      if (!value.dimension().equals(input.dimension())) {
        throw new StudyException(
            input.name()
                + " must be "
                + input.dimension().description()
                + ", as in \""
                + input.name()
                + "="
                + ("1 " + input.display().unit()).strip()
                + "\".");
      } else if (values.put(input.name(), value.constant()) != null) {
        throw new StudyException(input.name() + " is given twice.");
      }
    }
    return values;
  }

  /** The same as {@link #predict}, as lines in the report's units, with the warnings last. */
  public List<String> describe(Map<String, Double> values) {
    List<Predicted> all = predict(values);
    List<List<String>> rows = new ArrayList<>();
    for (int s = 0; s < all.size(); s++) {
      Predicted predicted = all.get(s);
      Display display = file.surrogates().get(s).display();
      String probabilities =
          predicted.probabilities().entrySet().stream()
              .map(
                  entry ->
                      entry.getKey()
                          + " "
                          + (entry.getValue() < 1e-4
                              ? "under 0.01%"
                              : Words.percent(entry.getValue())))
              .collect(Collectors.joining(", "));
      rows.add(
          List.of(
              "  " + predicted.response(),
              display.write(predicted.value())
                  + predicted.interval().map(range -> " (" + display.write(range) + ")").orElse(""),
              predicted.method() + ", " + predicted.meaning(),
              probabilities.isEmpty() ? "" : "probability of exceedance: " + probabilities));
    }
    String at =
        space.variables().stream()
            .map(
                variable ->
                    variable.name()
                        + " = "
                        + write(
                            variable.name(),
                            values.getOrDefault(variable.name(), variable.distribution().median())))
            .collect(Collectors.joining(", "));
    return Stream.of(
            List.of("At " + (at.isEmpty() ? "the median model" : at) + ":"),
            Words.aligned(rows),
            all.stream()
                .flatMap(predicted -> predicted.warnings().stream())
                .distinct()
                .map(text -> "Warning: " + text)
                .toList())
        .flatMap(List::stream)
        .toList();
  }

  private Predicted predict(
      Surrogate surrogate, Map<String, Double> values, Optional<Double> asked) {
    List<String> warnings = new ArrayList<>();
    double[] scores =
        surrogate.variables().stream()
            .mapToDouble(name -> score(space.variables().get(space.indexOf(name)), values))
            .toArray();
    double[] factors = surrogate.deviation().isPresent() ? scores : space.decorrelate(scores);
    for (int v = 0; v < factors.length; v++) {
      if (Math.abs(factors[v]) > surrogate.reach()[v] + 1e-9) {
        warnings.add(
            String.format(
                "%s is %s standard deviations from its median%s, which is outside the range to"
                    + " which the surrogate (%s) was fitted.",
                surrogate.variables().get(v),
                Words.number(Math.abs(factors[v]), 2),
                surrogate.deviation().isEmpty() && !space.correlations().isEmpty()
                    ? " after correlations are removed"
                    : "",
                surrogate.method()));
      }
    }
    space.names().stream()
        .filter(name -> values.containsKey(name) && !surrogate.variables().contains(name))
        .forEach(
            name ->
                warnings.add(
                    "The surrogate ("
                        + surrogate.method()
                        + ") was fitted with "
                        + name
                        + " at its median, so it ignores the value given."));
    double[] range = surrogate.intensities();
    double intensity =
        range.length == 0
            ? Double.NaN
            : asked.filter(given -> surrogate.deviation().isPresent()).orElse(range[1]);
    if (range.length > 0
        && asked
            .filter(given -> given < range[0] * (1 - 1e-3) || given > range[1] * (1 + 1e-3))
            .isPresent()) {
      String name = intensityName().orElseThrow();
      warnings.add(
          range[0] == range[1]
              ? "The surrogate ("
                  + surrogate.method()
                  + ") was fitted only at "
                  + write(name, range[0])
                  + ", so its prediction applies to that intensity."
              : name
                  + " is outside the range to which the surrogate ("
                  + surrogate.method()
                  + ") was fitted, "
                  + input(name).display().write(new Interval(range[0], range[1]))
                  + ".");
    }
    warnings.addAll(cautions);
    Form form = surrogate.logarithmic() ? Form.LOGNORMAL : Form.NORMAL;
    double[] all =
        surrogate.deviation().isPresent()
            ? ArrayUtils.add(factors, form.transform(intensity))
            : factors;
    Prediction centre = at(surrogate.centre(), all);
    double std =
        surrogate.deviation().map(shape -> Math.max(0, at(shape, all).mean())).orElse(Double.NaN);
    double collapse =
        surrogate.collapse().length == 0
            ? 0
            : StandardNormal.probability(
                Expansion.sum(
                    surrogate.collapse(),
                    ArrayUtils.add(ArrayUtils.insert(0, scores, 1), Math.log(intensity))));
    if (collapse > 0.01) {
      warnings.add(
          "The probability of collapse at this point is about "
              + Words.percent(collapse)
              + ". The predicted responses are conditional on no collapse.");
    }
    Map<String, Double> probabilities = new LinkedHashMap<>();
    for (Limit limit : file.limits()) {
      if (limit.response().equals(surrogate.response()) && surrogate.deviation().isPresent()) {
        double margin =
            limit.value() >= surrogate.ceiling()
                ? Double.NEGATIVE_INFINITY
                : limit.value() <= 0 && surrogate.logarithmic()
                    ? Double.POSITIVE_INFINITY
                    : centre.mean() - form.transform(limit.value());
        probabilities.put(
            limit.name(),
            collapse
                + (1 - collapse)
                    * (std > 0 && Double.isFinite(margin)
                        ? StandardNormal.probability(margin / std)
                        : margin > 0 ? 1 : 0));
      }
    }
    return new Predicted(
        surrogate.method(),
        surrogate.response(),
        surrogate.meaning()
            + (surrogate.deviation().isPresent()
                ? " at " + write(intensityName().orElseThrow(), intensity)
                : ""),
        form.restore(centre.mean()),
        Optional.of(1.96 * centre.total())
            .filter(Double::isFinite)
            .map(
                halfWidth ->
                    new Interval(
                        form.restore(centre.mean() - halfWidth),
                        form.restore(centre.mean() + halfWidth))),
        std,
        probabilities,
        warnings);
  }

  private Prediction at(FittedFunction shape, double[] factors) {
    return Objects.requireNonNull(functions.get(shape)).apply(factors);
  }

  private static double score(Variable variable, Map<String, Double> values) {
    Double value = values.get(variable.name());
    return value == null ? 0 : variable.distribution().score(value);
  }

  private Optional<String> intensityName() {
    return file.inputs().stream()
        .skip(space.size())
        .map(SurrogateFile.Input::name)
        .findFirst()
        .filter(name -> !space.names().contains(name));
  }

  private String write(String name, double value) {
    return input(name).display().write(value);
  }

  private SurrogateFile.Input input(String name) {
    return Optional.ofNullable(inputs.get(name))
        .orElseThrow(
            () ->
                new StudyException(
                    "The study has no variable '"
                        + Words.excerpt(name)
                        + "'. "
                        + Words.suggestion(name, inputs.keySet())));
  }
}
