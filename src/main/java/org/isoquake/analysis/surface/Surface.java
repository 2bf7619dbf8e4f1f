package org.isoquake.analysis.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.numbers.gamma.Erfc;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.analysis.kriging.SobolIndices;
import org.isoquake.probability.Interval;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;
import org.jspecify.annotations.Nullable;

/** The two fitted surfaces of one response, and the probabilities that follow from them. */
public final class Surface {
  private static final int INTEGRATION_POINTS = 1 << 14;
  private static final int REPLICATE_POINTS = 1 << 11;
  private static final int MOST_REPLICATES = 12;

  /**
   * The probability that a limit is exceeded at one intensity.
   *
   * @param negativeDeviation the share of the variables' distribution in which the fitted deviation
   *     is below zero, and is taken as zero
   * @param outsideDesign the part of the probability that arises with a variable beyond the design
   */
  public record Exceedance(double probability, double negativeDeviation, double outsideDesign) {}

  private final DualResponseSurface method;
  private final String response;
  private final List<Observations> observations;
  private final List<double[]> points;
  private final Quadratic mean;
  private final Quadratic deviation;
  private final Map<Statistic, KrigingSurface> krigings = new EnumMap<>(Statistic.class);
  private final Optional<CollapseFit> collapse;
  private final int integrationPoints;
  private final Map<List<Double>, Exceedance> exceedances = new ConcurrentHashMap<>();
  private @Nullable List<Section> sections;
  private @Nullable List<Surface> replicates;

  /** Both surfaces along the intensity, with the variables fixed at one integration point. */
  private record Section(double[] mean, double[] deviation, double collapse, boolean outside) {
    double std(double x) {
      return deviation[0] + x * (deviation[1] + x * deviation[2]);
    }
  }

  Surface(DualResponseSurface method, String response, List<Observations> observations) {
    this(method, response, observations, Optional.empty());
  }

  /** A replicate of a {@code whole} one keeps its kernels, and is integrated more roughly. */
  private Surface(
      DualResponseSurface method,
      String response,
      List<Observations> observations,
      Optional<Surface> whole) {
    integrationPoints = whole.isPresent() ? REPLICATE_POINTS : INTEGRATION_POINTS;
    this.method = method;
    this.response = response;
    this.observations = observations;
    double[] all =
        observations.stream().flatMapToDouble(point -> Arrays.stream(point.values())).toArray();
    double nil = 1e-9 * Arrays.stream(all).map(Math::abs).max().orElse(0);
    boolean oneSided = (StatUtils.min(all) < -nil) != (StatUtils.max(all) > nil);
    if (oneSided
        && Arrays.stream(all).filter(value -> Math.abs(value) <= nil).count() > 0.05 * all.length) {
      throw new AnalysisException(
          "the response is exactly zero in some runs, as before an impact, so it is neither normal"
              + " nor lognormal; use 'monte_carlo' or 'fragility' for it");
    }
    if (method.form() == Form.LOGNORMAL
        && observations.stream()
            .flatMapToDouble(point -> Arrays.stream(point.values()))
            .anyMatch(value -> value <= 0)) {
      throw new AnalysisException(
          "the response is zero or negative in some runs, so it has no logarithm; set"
              + " response_distribution: normal");
    }
    double[] intensities = method.intensities();
    List<DesignPoint> design = method.design();
    points =
        design.stream()
            .map(
                point ->
                    factors(point.scores(), method.form().transform(intensities[point.level()])))
            .toList();
    mean = Quadratic.through(points, observed(Statistic.MEAN));
    deviation = Quadratic.through(points, observed(Statistic.STD));
    for (Statistic statistic :
        method.kind() == SurfaceKind.KRIGING ? Statistic.values() : new Statistic[0]) {
      double[] values = observed(statistic);
      int[] known =
          IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
      double[][] at = Arrays.stream(known).mapToObj(points::get).toArray(double[][]::new);
      double[] theirs = Statistics.pick(values, known);
      Kriging fit =
          whole
              .flatMap(surface -> surface.kriging(statistic))
              .map(krigingSurface -> Kriging.of(krigingSurface.fit().kernel(), at, theirs))
              .orElseGet(() -> Kriging.fit(at, theirs));
      krigings.put(
          statistic,
          new KrigingSurface(
              fit, Arrays.stream(intensities).map(method.form()::transform).toArray()));
    }
    collapse = CollapseFit.of(method, observations);
  }

  /** The name of the response. */
  public String response() {
    return response;
  }

  /** The response over the records, at each design point. */
  public List<Observations> observations() {
    return observations;
  }

  /**
   * The limit from which the fitted probability of collapse is the whole probability. It is
   * infinite where no run collapsed, since the surfaces' tail must then stand for that.
   */
  public double ceiling() {
    return collapse.map(fit -> method.ceilings().get(response)).orElse(Double.POSITIVE_INFINITY);
  }

  /** The Kriging of the mean over records or of the deviation, if the surfaces are of that kind. */
  public Optional<KrigingSurface> kriging(Statistic statistic) {
    return Optional.ofNullable(krigings.get(statistic));
  }

  /** The fitted statistic at the variables' scores and the transformed intensity. */
  public double at(Statistic statistic, double[] factors) {
    KrigingSurface krigingSurface = krigings.get(statistic);
    return krigingSurface == null ? of(statistic).at(factors) : krigingSurface.at(factors);
  }

  /**
   * The Sobol indices of the mean over records, or in the lognormal form of the median, with the
   * variables taken as independent.
   */
  public SobolIndices sobol(double intensity) {
    return SobolIndices.of(
        scores ->
            method
                .form()
                .restore(at(Statistic.MEAN, factors(scores, method.form().transform(intensity)))),
        method.variables().size());
  }

  /**
   * The score of the probability of collapse: a constant, then a slope for each variable and for
   * the intensity's logarithm. None without collapses.
   */
  public double[] collapseProbit() {
    return collapse.map(CollapseFit::inLogarithm).orElse(new double[0]);
  }

  /**
   * The same surfaces through other observations, with the same kernels and a rougher integration;
   * none if they cannot be fitted.
   */
  public Optional<Surface> through(List<Observations> others) {
    try {
      return Optional.of(new Surface(method, response, others, Optional.of(this)));
    } catch (AnalysisException tooFew) {
      return Optional.empty();
    }
  }

  /**
   * The quadratic of the mean over records, or of the deviation. Beside a Kriging, it is only for
   * comparison.
   */
  public Quadratic of(Statistic statistic) {
    return statistic == Statistic.MEAN ? mean : deviation;
  }

  /** The statistic at each design point, of logarithms in the lognormal form; NaN if unknown. */
  public double[] observed(Statistic statistic) {
    return observations.stream()
        .mapToDouble(
            point ->
                statistic.of(Arrays.stream(point.values()).map(method.form()::transform).toArray()))
        .toArray();
  }

  /** The fitted statistic at each design point. */
  public double[] fitted(Statistic statistic) {
    return points.stream().mapToDouble(point -> at(statistic, point)).toArray();
  }

  /**
   * The fitted statistic with one factor moved and the others at the design's centre.
   *
   * @param factor a variable's place, or the place after the last for the intensity
   * @param coded from -1 to 1: ±2 deviations, or from the lowest intensity to the highest
   */
  public double along(Statistic statistic, int factor, double coded) {
    double[] levels = Arrays.stream(method.intensities()).map(method.form()::transform).toArray();
    double[] factors = factors(new double[method.variables().size()], levels[1]);
    factors[factor] =
        factor < method.variables().size()
            ? coded * DesignPoint.CORNER
            : levels[1] + Math.abs(coded) * (levels[coded < 0 ? 0 : 2] - levels[1]);
    return at(statistic, factors);
  }

  /**
   * Integrates Eq. 3 over the variables, at an intensity within the design's range. Collapses,
   * which the surfaces leave out, come in by their fitted probability at each point.
   */
  public Exceedance exceedance(double limit, double intensity) {
    // Not computeIfAbsent, which would make the points of a curve wait for each other.
    Exceedance known = exceedances.get(List.of(limit, intensity));
    if (known == null) {
      known = integrate(limit, intensity);
      exceedances.put(List.of(limit, intensity), known);
    }
    return known;
  }

  private double probability(Section section, double x, double threshold, double intensity) {
    double margin = section.mean[0] + x * (section.mean[1] + x * section.mean[2]) - threshold;
    double std = section.std(x);
    // StandardNormal is slower, and must keep its bits, since the keys of stored runs depend on
    // them.
    double probability =
        std > 0 ? Erfc.value(-margin / std / Math.sqrt(2)) / 2 : margin > 0 ? 1 : 0;
    return collapse.isEmpty()
        ? probability
        : probability + (1 - probability) * collapse.get().probability(section.collapse, intensity);
  }

  private Exceedance integrate(double limit, double intensity) {
    double threshold =
        limit >= ceiling()
            ? Double.POSITIVE_INFINITY
            : limit <= 0 && method.form() == Form.LOGNORMAL
                ? Double.NEGATIVE_INFINITY
                : method.form().transform(limit);
    double x = method.form().transform(intensity);
    double total = 0;
    double negative = 0;
    double outside = 0;
    for (Section section : sections()) {
      double probability = probability(section, x, threshold, intensity);
      total += probability;
      negative += section.std(x) < 0 ? 1 : 0;
      outside += section.outside ? probability : 0;
    }
    return new Exceedance(
        total / integrationPoints, negative / integrationPoints, outside / integrationPoints);
  }

  /**
   * The 95% interval on {@link #exceedance} that the choice of records gives: a jackknife on the
   * probability's normal score. It does not hold the surfaces' own error, and needs three records.
   */
  public Optional<Interval> interval(double limit, double intensity) {
    ToDoubleFunction<Surface> score =
        surface ->
            StandardNormal.score(
                Math.max(
                    1e-12,
                    Math.min(1 - 1e-12, surface.exceedance(limit, intensity).probability())));
    double[] scores = replicates().parallelStream().mapToDouble(score).toArray();
    int count = scores.length;
    if (count < 3) {
      return Optional.empty();
    }
    double reach =
        new TDistribution(null, count - 1).inverseCumulativeProbability(0.975)
            * Statistics.std(scores)
            * (count - 1)
            / Math.sqrt(count);
    double centre = score.applyAsDouble(this);
    return Optional.of(
        new Interval(
            StandardNormal.probability(centre - reach),
            StandardNormal.probability(centre + reach)));
  }

  /** The surfaces without each group of records in turn; none if one cannot be fitted. */
  private synchronized List<Surface> replicates() {
    if (replicates == null) {
      int groups = Math.min(MOST_REPLICATES, observations.get(0).all().length);
      List<Integer> order = shuffledRecords();
      List<Surface> fitted =
          IntStream.range(0, groups)
              .mapToObj(group -> through(without(order, group, groups)))
              .flatMap(Optional::stream)
              .toList();
      replicates = fitted.size() == groups ? fitted : List.of();
    }
    return replicates;
  }

  /** The records in a random order that does not depend on how the study lists them. */
  private List<Integer> shuffledRecords() {
    double[] first = observations.get(0).all();
    List<Integer> order = new ArrayList<>(Stripe.allRecords(first.length));
    order.sort(Comparator.comparingDouble(record -> first[record]));
    Collections.shuffle(order, new Random(0));
    return order;
  }

  private List<Observations> without(List<Integer> order, int group, int groups) {
    return observations.stream()
        .map(Observations::all)
        .map(
            all ->
                new Observations(
                    Statistics.pick(
                        all,
                        IntStream.range(0, all.length)
                            .filter(r -> order.indexOf(r) % groups != group)
                            .toArray())))
        .toList();
  }

  private synchronized List<Section> sections() {
    if (sections == null) {
      RandomSpace space = method.space().only(method.variables());
      double reach =
          method.design().stream()
              .flatMapToDouble(point -> Arrays.stream(point.scores()))
              .max()
              .orElse(0);
      sections =
          Arrays.stream(Sampling.sobol(integrationPoints, space.size()))
              .map(space::correlate)
              .map(
                  scores ->
                      new Section(
                          inIntensity(Statistic.MEAN, scores),
                          inIntensity(Statistic.STD, scores),
                          collapse.map(fit -> fit.ofVariables(scores)).orElse(0.0),
                          Arrays.stream(scores).anyMatch(z -> Math.abs(z) > reach)))
              .toList();
    }
    return sections;
  }

  /** The coefficients of 1, x and x^2, from the surface's values at x = -1, 0 and 1. */
  private double[] inIntensity(Statistic statistic, double[] scores) {
    double below = at(statistic, factors(scores, -1));
    double centre = at(statistic, factors(scores, 0));
    double above = at(statistic, factors(scores, 1));
    return new double[] {centre, (above - below) / 2, (above + below) / 2 - centre};
  }

  private static double[] factors(double[] scores, double intensity) {
    double[] factors = Arrays.copyOf(scores, scores.length + 1);
    factors[scores.length] = intensity;
    return factors;
  }
}
