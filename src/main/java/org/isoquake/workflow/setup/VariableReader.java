package org.isoquake.workflow.setup;

import static org.isoquake.input.Bound.ANY;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.StudyFile;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Variable;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;

/** The keys of {@code variables}. */
final class VariableReader {
  private static final int MOST_VARIABLES = 200;

  private static final Keys ONE = new Keys();
  private static final Key<String> FAMILY =
      ONE.required(
          "distribution",
          choice("normal", "lognormal", "uniform", "gumbel"),
          "The type of probability distribution");
  private static final Key<Entry> MEAN =
      ONE.optional("mean", VALUE, "The mean, with a unit if the variable has one");
  private static final Key<Entry> MEDIAN =
      ONE.optional("median", VALUE, "The median, as an alternative to 'mean'");
  private static final Key<Double> COV =
      ONE.optional("cov", number(POSITIVE), "The coefficient of variation");
  private static final Key<Entry> STD =
      ONE.optional("std", VALUE, "The standard deviation, as an alternative to 'cov'");
  private static final Key<Entry> MIN =
      ONE.optional(
          "min",
          VALUE,
          "The lower truncation point, or the lower end of a uniform distribution that is given"
              + " only by 'min' and 'max'");
  private static final Key<Entry> MAX =
      ONE.optional(
          "max",
          VALUE,
          "The upper truncation point, or the upper end of a uniform distribution that is given"
              + " only by 'min' and 'max'");

  static final Keys KEYS = new Keys();
  private static final Key<Map<String, Section>> VARIABLES =
      KEYS.optional("variables", ONE.type().byName(), "The random variables, by name");
  private static final Key<List<Section>> CORRELATIONS =
      KEYS.optional(
          "correlations",
          CorrelationReader.KEYS.type().list(),
          "Groups of correlated random variables; all other variables are independent");

  private final Section section;
  private Optional<Dimension> dimension = Optional.empty();

  private VariableReader(Section section) {
    this.section = section;
  }

  /** The variables, which are also declared to the file. */
  static RandomSpace read(StudyFile file) {
    Section root = file.root();
    Map<String, Section> named = root.orDefaults(VARIABLES);
    root.findEntry(VARIABLES)
        .ifPresent(all -> all.requireAtMost(MOST_VARIABLES, named.size(), "variable"));
    List<Variable> variables = new ArrayList<>();
    named.forEach(
        (name, section) -> {
          VariableReader reader = new VariableReader(section);
          Optional<Distribution> distribution = reader.distribution();
          file.declare(
              name,
              section.entry(),
              reader.dimension.orElse(Dimension.NONE),
              distribution.isPresent());
          variables.add(new Variable(name, distribution.orElse(new Distribution.Normal(1, 0.1))));
        });
    try {
      return new RandomSpace(
          variables, CorrelationReader.read(root.all(CORRELATIONS), named.keySet()));
    } catch (IllegalArgumentException e) {
      root.entry(CORRELATIONS).problem("%s", e.getMessage());
      return new RandomSpace(variables, List.of());
    }
  }

  private Optional<Distribution> distribution() {
    String family = section.get(FAMILY);
    Optional<Double> mean = value(MEAN, ANY);
    Optional<Double> median = value(MEDIAN, ANY);
    double min = value(MIN, ANY).orElse(Double.NEGATIVE_INFINITY);
    double max = value(MAX, ANY).orElse(Double.POSITIVE_INFINITY);
    Optional<Double> std = value(STD, POSITIVE);
    Optional<Double> cov = section.find(COV);
    if (!section.entry(FAMILY).sound()
        || !section.complete()
        || !Stream.of(MEAN, MEDIAN, MIN, MAX, STD, COV)
            .flatMap(key -> section.findEntry(key).stream())
            .allMatch(Entry::sound)) {
      return Optional.empty();
    }
    try {
      if (min >= max) {
        throw new IllegalArgumentException("'min' must be less than 'max'.");
      } else if (family.equals("uniform")
          && Double.isFinite(max - min)
          && Stream.of(mean, median, std, cov).allMatch(Optional::isEmpty)) {
        return Optional.of(new Distribution.Uniform(min, max));
      } else if (mean.isPresent() == median.isPresent() || std.isPresent() == cov.isPresent()) {
        throw new IllegalArgumentException(
            "Give either 'mean' or 'median', and either 'cov' or 'std'. A uniform distribution may"
                + " instead have only 'min' and 'max'.");
      } else if (family.equals("gumbel") && mean.isEmpty()) {
        throw new IllegalArgumentException(
            "A Gumbel distribution is defined by its 'mean'. Give that instead of 'median'.");
      }
      double centre = mean.or(() -> median).orElseThrow();
      double spread = std.orElseGet(() -> cov.orElseThrow() * Math.abs(centre));
      Distribution whole =
          switch (family) {
            case "normal" -> new Distribution.Normal(centre, spread);
            case "uniform" -> Distribution.Uniform.ofMean(centre, spread);
            case "gumbel" -> new Distribution.Gumbel(centre, spread);
            default ->
                mean.isPresent()
                    ? Distribution.Lognormal.ofMean(centre, spread)
                    : cov.isPresent()
                        ? Distribution.Lognormal.ofMedianAndCov(centre, cov.get())
                        : Distribution.Lognormal.ofMedianAndStd(centre, spread);
          };
      return Optional.of(
          section.has(MIN) || section.has(MAX)
              ? new Distribution.Truncated(whole, min, max)
              : whole);
    } catch (IllegalArgumentException e) {
      section.entry().problem("In %s: %s", section.entry().name(), e.getMessage());
      return Optional.empty();
    }
  }

  /** The first value that is read decides the variable's dimension. */
  private Optional<Double> value(Key<Entry> key, Bound bound) {
    dimension =
        dimension.or(() -> section.find(key).flatMap(Entry::constant).map(Expression::dimension));
    return section
        .find(key)
        .map(quantity(dimension.orElse(Dimension.NONE).usualUnit(), bound)::read);
  }
}
