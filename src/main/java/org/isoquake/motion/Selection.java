package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.text.Words;

/**
 * Records chosen for a target spectrum.
 *
 * @param periods over which spectra were compared with the target
 * @param shortfalls what could not be filled, a sentence each
 * @param mean of the chosen records at their final factors
 * @param atLeast the fraction of the target below which the mean must not fall
 * @param multiplier by which the chosen records' factors were raised for that; 1 if they were not
 */
public record Selection(
    TargetSpectrum target,
    SpectralComponent component,
    double[] periods,
    List<Candidate> candidates,
    List<Group> groups,
    List<String> shortfalls,
    MeanSpectrum mean,
    Optional<Double> atLeast,
    double multiplier) {
  /**
   * A record that could be chosen.
   *
   * @param about its row of the catalogue
   * @param scale the factor that brings it to the target
   * @param misfits the logarithm of its scaled spectrum over the target, at each period
   */
  public record Candidate(
      Recording recording, Catalogue.Item about, double scale, double[] misfits) {
    /** The root mean square of the misfits. */
    public double error() {
      return Math.sqrt(StatUtils.sumSq(misfits) / misfits.length);
    }

    Candidate times(double factor) {
      double shift = FastMath.log(factor);
      return new Candidate(
          recording,
          about,
          factor * scale,
          Arrays.stream(misfits).map(misfit -> misfit + shift).toArray());
    }
  }

  /**
   * A range of magnitudes, and one of distances in m. On a shared edge, the earlier bin has the
   * record.
   */
  public record Bin(
      double leastMagnitude, double greatestMagnitude, double nearest, double farthest) {
    /** Any magnitude and distance, known or not. */
    public static final Bin ANY = new Bin(0, 10, 0, Double.POSITIVE_INFINITY);

    public boolean holds(Catalogue.Item item) {
      return ((leastMagnitude == 0 && greatestMagnitude == 10)
              || (item.magnitude() >= leastMagnitude && item.magnitude() <= greatestMagnitude))
          && ((nearest == 0 && Double.isInfinite(farthest))
              || (item.distance() >= nearest && item.distance() <= farthest));
    }

    public String name() {
      return equals(ANY)
          ? "all"
          : "M "
              + Words.number(leastMagnitude)
              + " to "
              + Words.number(greatestMagnitude)
              + (Double.isInfinite(farthest)
                  ? ""
                  : " at "
                      + Words.number(nearest / 1e3)
                      + " to "
                      + Words.number(farthest / 1e3)
                      + " km");
    }
  }

  /** The records chosen from one bin. */
  public record Group(Bin bin, List<Candidate> chosen) {
    Group times(double factor) {
      return new Group(bin, chosen.stream().map(candidate -> candidate.times(factor)).toList());
    }
  }

  /** All the chosen records, bin by bin. */
  public List<Candidate> chosen() {
    return groups.stream().flatMap(group -> group.chosen.stream()).toList();
  }

  /** Whether the records were selected as pairs, so that {@link #component} applies to them. */
  public boolean inPairs() {
    return candidates.stream().anyMatch(candidate -> candidate.recording().components().size() > 1);
  }

  /** The mean spectrum of the chosen records in any component, over the target, at the periods. */
  public double[] meanRatios(SpectralComponent other) {
    return MathArrays.ebeDivide(meanOf(chosen(), other, periods), target.at(periods));
  }

  /** The same ratios for the chosen records' horizontal components, each taken on its own. */
  public double[] meanRatiosOfSingleComponents() {
    List<Candidate> single =
        chosen().stream()
            .flatMap(
                pair ->
                    pair.recording.components().stream()
                        .map(
                            motion ->
                                new Candidate(
                                    new Recording("", motion),
                                    pair.about,
                                    pair.scale,
                                    pair.misfits)))
            .toList();
    return MathArrays.ebeDivide(meanOf(single, component, periods), target.at(periods));
  }

  static double[] meanOf(List<Candidate> records, SpectralComponent component, double[] periods) {
    return ResponseSpectrum.mean(
        records.stream().map(Candidate::recording).toList(),
        records.stream().mapToDouble(Candidate::scale).toArray(),
        component,
        periods);
  }
}
