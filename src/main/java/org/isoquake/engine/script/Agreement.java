package org.isoquake.engine.script;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.ScriptSurvey;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.UserBuilding;

/**
 * How far the built-in engine is from OpenSees on one model.
 *
 * @param differences the largest relative difference in each measure that the model has
 * @param obstacle why the engines could not be compared in full, as a clause
 */
public record Agreement(Map<Measure, Double> differences, Optional<String> obstacle) {
  private static final int PERIODS = 3;

  // A place that hardly moves is measured against this share of the largest peak of its kind.
  private static final double LEAST_SHARE = 0.1;

  /** What is compared, with the difference that is allowed. */
  public enum Measure {
    REACTIONS("the gravity reactions", 0.01),
    PERIOD("the periods", 0.01),
    ISOLATOR_DISPLACEMENT("the isolator displacement", 0.01),
    DRIFT("the storey drifts", 0.02),
    QUANTITY("the study's own quantities", 0.05);

    private final String title;
    private final double allowed;

    Measure(String title, double allowed) {
      this.title = title;
      this.allowed = allowed;
    }

    public String title() {
      return title;
    }

    public double allowed() {
      return allowed;
    }
  }

  /** No comparison could be made. */
  public static Agreement prevented(String obstacle) {
    return new Agreement(Map.of(), Optional.of(obstacle));
  }

  /** Compares the vertical reaction of each support, and the longest periods. */
  public static Agreement underGravity(
      ScriptEngine engine, UserBuilding building, ScriptSurvey survey) throws IOException {
    int width = 1 + building.floors().size() * building.directions();
    double[] periods =
        survey.numbers("modes").stream()
            .flatMapToDouble(
                numbers ->
                    IntStream.range(0, numbers.length / width)
                        .mapToDouble(mode -> numbers[mode * width]))
            .map(eigenvalue -> 2 * Math.PI / Math.sqrt(eigenvalue))
            .limit(PERIODS)
            .takeWhile(Double::isFinite)
            .toArray();
    Optional<ScriptEngine.AtRest> found = engine.atRest(building, Math.max(1, periods.length));
    if (found.isEmpty()) {
      return prevented("the gravity analysis of the built-in engine did not converge");
    }
    Map<Measure, Double> differences = new EnumMap<>(Measure.class);
    List<double[]> supports = survey.numbers("support");
    double[] theirs = supports.stream().mapToDouble(fact -> fact[2]).toArray();
    double[] ours =
        supports.stream()
            .mapToDouble(
                fact ->
                    Objects.requireNonNull(found.get().reactions().get((int) fact[0]))[
                        (int) fact[1] - 1])
            .toArray();
    if (DoubleStream.concat(DoubleStream.of(ours), DoubleStream.of(theirs))
        .anyMatch(reaction -> reaction != 0)) {
      differences.put(Measure.REACTIONS, difference(ours, theirs, LEAST_SHARE));
    }
    if (periods.length > 0) {
      differences.put(
          Measure.PERIOD,
          difference(Arrays.copyOf(found.get().periods(), periods.length), periods, 0));
    }
    return new Agreement(differences, Optional.empty());
  }

  /** Compares the peaks of a run that has completed on both engines. */
  public static Agreement inRun(Run run, Outcome builtin, Outcome reference) {
    List<Demand> demands = run.demands();
    Map<Measure, Double> differences = new EnumMap<>(Measure.class);
    Map.of(
            ResponseKind.ISOLATOR_DISPLACEMENT, Measure.ISOLATOR_DISPLACEMENT,
            ResponseKind.DRIFT, Measure.DRIFT,
            ResponseKind.OUTPUT, Measure.QUANTITY)
        .forEach(
            (kind, measure) -> {
              int[] places =
                  IntStream.range(0, demands.size())
                      .filter(i -> demands.get(i).kind() == kind)
                      .toArray();
              if (places.length > 0) {
                differences.put(
                    measure,
                    difference(
                        IntStream.of(places).mapToDouble(i -> builtin.values()[i]).toArray(),
                        IntStream.of(places).mapToDouble(i -> reference.values()[i]).toArray(),
                        // Quantities have units of their own.
                        measure == Measure.QUANTITY ? 0 : LEAST_SHARE));
              }
            });
    return new Agreement(differences, Optional.empty());
  }

  /** The worse of two comparisons in each measure. */
  public Agreement and(Agreement other) {
    Map<Measure, Double> worse = new EnumMap<>(Measure.class);
    worse.putAll(differences);
    other.differences.forEach((measure, size) -> worse.merge(measure, size, Math::max));
    return new Agreement(worse, obstacle.or(other::obstacle));
  }

  /** The measures whose difference is more than is allowed, or is not a number. */
  public List<Measure> exceeded() {
    return differences.entrySet().stream()
        .filter(entry -> !(entry.getValue() <= entry.getKey().allowed))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether the built-in engine may stand in for OpenSees. */
  public boolean holds() {
    return obstacle.isEmpty() && exceeded().isEmpty();
  }

  private static double difference(double[] ours, double[] theirs, double leastShare) {
    double least = leastShare * DoubleStream.of(theirs).map(Math::abs).max().orElse(0);
    return IntStream.range(0, ours.length)
        .mapToDouble(
            i ->
                ours[i] == theirs[i]
                    ? 0
                    : Math.abs(ours[i] - theirs[i]) / Math.max(least, Math.abs(theirs[i])))
        .reduce(0, Math::max);
  }
}
