package org.isoquake.study.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Variable;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.file.StudyFile;

/** Reads {@code variables} and {@code correlations}. */
final class VariableReader {
  private static final int MOST_VARIABLES = 200;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  private final Section section;
  private final List<Entry> entries = new ArrayList<>();
  private Optional<Dimension> dimension = Optional.empty();

  private VariableReader(Section section) {
    this.section = section;
  }

  /** The variables, which are also declared to the file. */
  static RandomSpace read(StudyFile file) {
    Optional<Entry> all = file.root().optional("variables");
    Map<String, Entry> named = all.map(Entry::named).orElse(Map.of());
    all.ifPresent(entry -> entry.requireAtMost(MOST_VARIABLES, named.size(), "variable"));
    List<Variable> variables = new ArrayList<>();
    named.forEach(
        (name, entry) -> {
          requireName(name, entry, file);
          VariableReader reader = new VariableReader(entry.section());
          Optional<Distribution> distribution = reader.distribution();
          file.declare(name, reader.dimension.orElse(Dimension.NONE), distribution.isPresent());
          variables.add(new Variable(name, distribution.orElse(new Distribution.Normal(1, 0.1))));
        });
    Optional<Entry> correlations = file.root().optional("correlations");
    try {
      return new RandomSpace(
          variables,
          correlations
              .map(entry -> CorrelationReader.read(entry, named.keySet()))
              .orElse(List.of()));
    } catch (IllegalArgumentException e) {
      correlations.orElseThrow().problem(String.valueOf(e.getMessage()));
      return new RandomSpace(variables, List.of());
    }
  }

  static void requireName(String name, Entry entry, StudyFile file) {
    if (file.variables().containsKey(name) || file.constants().containsKey(name)) {
      entry.problem(
          entry.name()
              + " is already the name of a variable, a design value or a swept value. Rename one.");
    }
    if (!NAME.matcher(name).matches()) {
      entry.problem(
          entry.name()
              + " cannot stand in an expression. Use letters, digits and _, and start with a"
              + " letter.");
    }
  }

  private Optional<Distribution> distribution() {
    Optional<String> family =
        section
            .required("distribution")
            .choice(List.of("normal", "lognormal", "uniform", "gumbel"));
    Optional<Double> mean = value("mean", Bound.ANY);
    Optional<Double> median = value("median", Bound.ANY);
    Optional<Double> min = value("min", Bound.ANY);
    Optional<Double> max = value("max", Bound.ANY);
    Optional<Double> std = value("std", Bound.POSITIVE);
    Optional<Entry> covEntry = section.optional("cov");
    Optional<Double> cov = covEntry.map(entry -> entry.number(Bound.POSITIVE));
    covEntry.ifPresent(entries::add);
    if (family.isEmpty() || !section.complete() || !entries.stream().allMatch(Entry::sound)) {
      return Optional.empty();
    }
    try {
      if (min.isPresent() && max.isPresent() && min.get() >= max.get()) {
        throw new IllegalArgumentException("'min' must be less than 'max'.");
      }
      if (family.get().equals("uniform")
          && min.isPresent()
          && max.isPresent()
          && Stream.of(mean, median, std, cov).allMatch(Optional::isEmpty)) {
        return Optional.of(new Distribution.Uniform(min.get(), max.get()));
      }
      if (mean.isPresent() == median.isPresent() || std.isPresent() == cov.isPresent()) {
        throw new IllegalArgumentException(
            "Give one of 'mean' and 'median', and one of 'cov' and 'std'.");
      }
      double centre = mean.or(() -> median).orElseThrow();
      double spread = std.orElseGet(() -> cov.orElseThrow() * Math.abs(centre));
      Distribution whole =
          switch (family.get()) {
            case "normal" -> new Distribution.Normal(centre, spread);
            case "uniform" -> Distribution.Uniform.ofMean(centre, spread);
            case "gumbel" ->
                new Distribution.Gumbel(
                    mean.orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "A gumbel variable is given by its 'mean'.")),
                    spread);
            default ->
                mean.isPresent()
                    ? Distribution.Lognormal.ofMean(centre, spread)
                    : cov.isPresent()
                        ? Distribution.Lognormal.ofMedianAndCov(centre, cov.get())
                        : Distribution.Lognormal.ofMedianAndStd(centre, spread);
          };
      return Optional.of(
          min.isEmpty() && max.isEmpty()
              ? whole
              : new Distribution.Truncated(
                  whole,
                  min.orElse(Double.NEGATIVE_INFINITY),
                  max.orElse(Double.POSITIVE_INFINITY)));
    } catch (IllegalArgumentException e) {
      section.entry().problem("In " + section.entry().name() + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  /** The first value that is read decides the variable's dimension. */
  private Optional<Double> value(String key, Bound bound) {
    return section
        .optional(key)
        .map(
            entry -> {
              entries.add(entry);
              dimension = dimension.or(() -> entry.constant().map(Expression::dimension));
              return entry.quantity(dimension.orElse(Dimension.NONE), bound);
            });
  }
}
