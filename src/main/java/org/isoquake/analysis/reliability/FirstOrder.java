package org.isoquake.analysis.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;

/** FORM: the distance to the most likely failure. */
public final class FirstOrder {

  private static final String METHOD = "form";
  // A part whose plane at the medians lies this many deviations beyond the best is not searched.
  private static final double FAR = 4;

  private FirstOrder() {}

  /** The distance to a limit's most likely failure, looking no farther than {@code reach}. */
  public static Reliability run(StandardModel model, Limit limit, double reach) {
    return ofAny(model, limit.name(), List.of(limit), reach);
  }

  /**
   * The probability that any of several limits is exceeded: a design point for each, combined with
   * their correlations. A limit on the largest of several responses must be given as one on each of
   * them, since a search follows only the one that is largest where it starts.
   */
  public static Reliability ofAny(
      StandardModel model, String name, List<Limit> parts, double reach) {
    Map<Limit, Plane> guesses = new HashMap<>();
    parts.forEach(part -> guesses.put(part, guess(model, part)));
    ToDoubleFunction<Limit> guessed = part -> Objects.requireNonNull(guesses.get(part)).beta();
    List<Plane> found = new ArrayList<>();
    List<Plane> followed = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    double best = Double.POSITIVE_INFINITY;
    String obstacle = "";
    for (Limit part : parts.stream().sorted(Comparator.comparingDouble(guessed)).toList()) {
      Plane guess = Objects.requireNonNull(guesses.get(part));
      if (!followed.isEmpty()
          && (guess.beta() > Math.min(reach, Math.max(0, best)) + FAR
              || followed.stream().anyMatch(other -> alike(other, guess)))) {
        continue;
      }
      followed.add(guess);
      DesignPointSearch search =
          DesignPointSearch.of(LimitState.of(name, model, List.of(part)), reach);
      search.plane().ifPresent(found::add);
      best = Math.min(best, search.plane().map(Plane::beta).orElse(best));
      obstacle = obstacle.isEmpty() ? search.obstacle() : obstacle;
      if (search.plane().isEmpty() && !search.safe()) {
        // What is likelier than all that was found cannot be left out.
        if (found.isEmpty()) {
          return Reliability.none(name, METHOD, search.obstacle());
        }
        lost.add(part.response());
      }
    }
    if (found.isEmpty()) {
      return Reliability.none(name, METHOD, obstacle).as(Reliability.Qualifier.OUT_OF_REACH);
    }
    return new SeriesSystem(found)
        .reliability(
            name,
            METHOD,
            lost.isEmpty()
                ? ""
                : "no design point was found for "
                    + String.join(", ", lost)
                    + ", so this is a lower bound")
        .as(lost.isEmpty() ? Reliability.Qualifier.ESTIMATE : Reliability.Qualifier.MODE_LEFT_OUT);
  }

  /** Parts that move as one need one search. */
  private static boolean alike(Plane first, Plane second) {
    return first.correlation(second) > 0.9995 && second.beta() - first.beta() < 0.05;
  }

  /** The plane from the slopes at the medians, in logarithms where that brings it nearer. */
  private static Plane guess(StandardModel model, Limit part) {
    LimitState state = LimitState.of(part.name(), model, List.of(part));
    RealVector origin = new ArrayRealVector(model.dimension());
    double margin = state.margins(List.of(origin.toArray()))[0];
    Plane linear =
        Plane.of(0, -margin, DesignPointSearch.gradient(state, origin).mapMultiply(-1).toArray());
    double share = 1 - margin;
    return part.value() > 0 && share > 0 && share < 1
        ? new Plane(linear.beta() * -share * Math.log(share) / margin, linear.normal())
        : linear;
  }
}
