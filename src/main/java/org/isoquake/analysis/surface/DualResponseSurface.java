package org.isoquake.analysis.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.RandomSpace;

/**
 * The dual response surface of Wang et al. (2018), section 4: one quadratic for the mean over
 * records and one for the deviation (Eq. 1 and 2), in the variables and the intensity.
 *
 * @param variables the names of those that are factors; the others stay at their medians
 * @param levels at least three; the lowest, the middle and the highest are run
 * @param records for those three levels, the records that each is run on
 * @param samples how many evenly spread points the design has besides the paper's
 * @param ceilings of some responses, the value at which a run collapses
 */
public record DualResponseSurface(
    RandomSpace space,
    List<String> variables,
    Form form,
    List<IntensityLevel> levels,
    List<List<Integer>> records,
    SurfaceKind kind,
    int samples,
    Map<String, Double> ceilings) {
  /** With the paper's quadratics and design. */
  public DualResponseSurface(
      RandomSpace space,
      List<String> variables,
      Form form,
      List<IntensityLevel> levels,
      List<List<Integer>> records) {
    this(space, variables, form, levels, records, SurfaceKind.QUADRATIC, 0, Map.of());
  }

  /** The lowest, the middle and the highest intensity. Of two middle ones, the lower is taken. */
  public double[] intensities() {
    double[] sorted = levels.stream().mapToDouble(IntensityLevel::intensity).sorted().toArray();
    return new double[] {sorted[0], sorted[(sorted.length - 1) / 2], sorted[sorted.length - 1]};
  }

  /** The central composite design, and then the samples. */
  public List<DesignPoint> design() {
    return Stream.concat(
            DesignPoint.centralComposite(variables.size()).stream(),
            DesignPoint.spread(variables.size(), samples))
        .toList();
  }

  /** What {@link #run} asks for, a stripe for each design point. */
  public List<Stripe> stripes() {
    double[] intensities = intensities();
    return design().stream()
        .map(
            point -> {
              double[] scores = new double[space.size()];
              for (int v = 0; v < variables.size(); v++) {
                scores[space.indexOf(variables.get(v))] = point.scores()[v];
              }
              return new Stripe(
                  space.atScores(scores), intensities[point.level()], records.get(point.level()));
            })
        .toList();
  }

  /** Fits both surfaces for each of the model's responses. */
  public SurfaceResult run(ShakenModel model) {
    List<Map<String, Observations>> observed = model.observe(stripes());
    List<Surface> surfaces = new ArrayList<>();
    Map<String, String> unfitted = new LinkedHashMap<>();
    for (String response : model.responses()) {
      try {
        surfaces.add(
            new Surface(
                this,
                response,
                observed.stream().map(point -> Observations.of(point, response)).toList()));
      } catch (AnalysisException e) {
        unfitted.put(response, String.valueOf(e.getMessage()));
      }
    }
    return new SurfaceResult(this, surfaces, unfitted);
  }
}
