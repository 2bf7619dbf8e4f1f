package org.isoquake.analysis.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;

/** Latin-hypercube points, each on every record at every level. */
public record MonteCarlo(RandomSpace space, int samples, long seed) {
  private static final int RUNS_PER_REQUEST = 1 << 15;

  /** What {@link #run} asks for. */
  public List<Stripe> stripes(List<IntensityLevel> levels, int recordCount) {
    return Stripe.grid(space.latinHypercube(samples, seed), levels, recordCount);
  }

  /** The sample of each response at each level. */
  public List<Simulated> run(ShakenModel model, List<IntensityLevel> levels, int recordCount) {
    List<Simulated> all = new ArrayList<>();
    for (IntensityLevel level : levels) {
      model
          .responses()
          .forEach(
              response ->
                  all.add(
                      new Simulated(
                          level,
                          response,
                          recordCount,
                          new Observations(new double[samples * recordCount]))));
    }
    List<Point> points = space.latinHypercube(samples, seed);
    int responses = model.responses().size();
    int pointsPerRequest = Math.max(1, RUNS_PER_REQUEST / (levels.size() * recordCount));
    for (int first = 0; first < samples; first += pointsPerRequest) {
      List<Map<String, Observations>> observed =
          model.observe(
              Stripe.grid(
                  points.subList(first, Math.min(samples, first + pointsPerRequest)),
                  levels,
                  recordCount));
      for (int stripe = 0; stripe < observed.size(); stripe++) {
        int level = stripe % levels.size();
        for (Simulated sample : all.subList(level * responses, (level + 1) * responses)) {
          System.arraycopy(
              Observations.of(observed.get(stripe), sample.response()).all(),
              0,
              sample.runs().all(),
              (first + stripe / levels.size()) * recordCount,
              recordCount);
        }
      }
    }
    return all;
  }
}
