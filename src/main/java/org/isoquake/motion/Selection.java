package org.isoquake.motion;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.text.Words;

/**
 * Records chosen for a target spectrum.
 *
 * @param periods over which spectra were compared with the target
 * @param shortfalls what could not be filled, a sentence each
 */
public record Selection(
    TargetSpectrum target,
    SpectralComponent component,
    double[] periods,
    List<Candidate> candidates,
    List<Group> groups,
    List<String> shortfalls) {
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
  public record Group(Bin bin, List<Candidate> chosen) {}

  /** All the chosen records, bin by bin. */
  public List<Candidate> chosen() {
    return groups.stream().flatMap(group -> group.chosen.stream()).toList();
  }
}
