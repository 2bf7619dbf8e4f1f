package org.isoquake.workflow.analyses;

import static org.isoquake.input.Values.TEXT;

import java.util.List;
import org.isoquake.analysis.Limit;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/** Notes what an analysis needs of its study, and the study lacks. */
public record Preconditions(Entry asker, Setup setup) {
  public static final int MOST_RUNS = 20_000_000;

  /** The key of analyses that can take some of the variables. */
  public static final Keys SOME_VARIABLES = new Keys();

  private static final Key<List<String>> VARIABLES =
      SOME_VARIABLES.optional(
          "variables", TEXT.list(), "The random variables to include; by default all");

  public Preconditions(Section options, Setup setup) {
    this(options.entry(), setup);
  }

  /** The {@code variables} that an analysis names, or else all the study's. */
  public List<String> variables(Section options) {
    List<String> all = variables().setup.space().names();
    return options
        .findEntry(VARIABLES)
        .filter(entry -> !all.isEmpty())
        .map(entry -> entry.someOf(all))
        .orElse(all);
  }

  public Preconditions variables() {
    return that(
        setup.space().size() > 0,
        "random variables. Add 'variables' to the study, and use them in the model.");
  }

  public Preconditions levels() {
    return that(
        !setup.levels().isEmpty(),
        "intensity levels. Add 'intensity: {levels: {minor: 0.1 g, major: 0.5 g}}'.");
  }

  public Preconditions records() {
    return that(
        setup.seismicInput().byRecords(),
        "ground-motion records, but this model does not use any.");
  }

  /** For an analysis that follows a record from one intensity to another. */
  public Preconditions commonSuite() {
    return that(
        setup.suite().common(),
        "the same records at every intensity, but each level of this study has its own. Run it in a"
            + " study with one suite of records.");
  }

  /** For an analysis that takes any records at each level, but as many at one as at another. */
  public Preconditions equalSuites() {
    return that(
        setup.suite().fewest() == setup.suite().most(),
        "the same number of records at every intensity level, but the levels have "
            + setup.seismicInput().recordCount()
            + ". Give each level the same number.");
  }

  public Preconditions excitation() {
    return that(
        setup.seismicInput().excitation().isPresent(),
        "a random excitation. Add 'excitation' to the study.");
  }

  public Preconditions limits() {
    return that(
        !setup.limits().isEmpty(), "limits. Add 'limits: {NAME: {response: ..., value: ...}}'.");
  }

  /** A building that yields is never silently treated as linear. */
  public Preconditions linearModel() {
    return that(
        !setup.modelFails(
            model -> model.chain(setup.space().median()).filter(ShearBuilding::linear).isPresent()),
        "a linear shear model, but this model is not one. Use 'linear' bearings, and storeys"
            + " without a 'yield_force', dampers or a moat.");
  }

  /** No limit may have the name that stands for any limit being exceeded. */
  public Preconditions freeName(String name) {
    return that(
        setup.limits().stream().noneMatch(limit -> limit.name().equals(name)),
        "the name '"
            + name
            + "', which is reserved for the event that any limit is exceeded. Rename that limit.");
  }

  /** Refuses at once, before a plan of that size is made. */
  public Preconditions runs(long count) {
    asker.requireAtMost(MOST_RUNS, count, "run");
    return this;
  }

  /** The limit of a name, or all those that it stands for, one a level. */
  public List<Limit> limitsNamed(String name) {
    List<Limit> named = setup.limitsNamed(name);
    // An alternative may lack a limit that the study's own system has.
    if (named.isEmpty() && setup.inheritance().isEmpty()) {
      asker.unmet(
          "There is no limit '%s'. %s",
          Words.excerpt(name),
          Words.suggestion(name, setup.limits().stream().map(Limit::name).toList()));
    }
    return named;
  }

  /** Any other need, which ends a sentence and says what to do. */
  public Preconditions that(boolean met, String need) {
    if (!met) {
      asker.unmet("%s needs %s", asker.name(), need);
    }
    return this;
  }
}
