package org.isoquake.motion;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The records of a study, and the measure that they are scaled by. A study may have other records
 * at each intensity level. Such a suite gives out a record only through {@link #at} or with an
 * intensity, so that none is taken from the wrong level: its other accessors of records throw
 * {@link IllegalStateException}.
 */
public final class Suite {
  /** Stands in for the records of a model that takes none. */
  public static final Suite NONE =
      new Suite(
          List.of(new Recording("", new GroundMotion(1, new double[] {1, 1}))),
          new IntensityMeasure.Pga(),
          new Provenance(List.of(), 0, Optional.empty(), Optional.empty(), ""),
          Optional.empty());

  /** Below this fraction of the lowest level, a run only finds the building's state at rest. */
  private static final double AT_REST = 1e-5;

  private final NavigableMap<Double, Suite> byLevel;
  private final List<Recording> recordings;
  private final IntensityMeasure measure;
  private final Provenance provenance;
  private final double[] intensities;
  private final double[] factors;
  private final double given;

  /**
   * With {@code givenFactors}, the suite can also be run as it is given: each record times its own.
   */
  public Suite(
      List<Recording> recordings,
      IntensityMeasure measure,
      Provenance provenance,
      Optional<double[]> givenFactors) {
    byLevel = new TreeMap<>();
    this.recordings = List.copyOf(recordings);
    this.measure = measure;
    this.provenance = provenance;
    intensities = recordings.stream().mapToDouble(measure::of).toArray();
    factors =
        givenFactors.orElseGet(
            () -> DoubleStream.generate(() -> 1).limit(intensities.length).toArray());
    given =
        givenFactors.isEmpty()
            ? Double.NaN
            : StatUtils.geometricMean(MathArrays.ebeMultiply(factors, intensities));
  }

  private Suite(NavigableMap<Double, Suite> byLevel) {
    this.byLevel = byLevel;
    recordings = List.of();
    measure = byLevel.firstEntry().getValue().measure;
    provenance = NONE.provenance;
    intensities = new double[0];
    factors = new double[0];
    given = Double.NaN;
  }

  /** A suite for each intensity level, by its intensity in SI. They share one intensity measure. */
  public static Suite byLevel(Map<Double, Suite> suites) {
    if (suites.isEmpty() || !suites.values().stream().allMatch(Suite::common)) {
      throw new IllegalArgumentException("Each of one or more levels needs its own records.");
    }
    return new Suite(new TreeMap<>(suites));
  }

  /** Whether the same records serve at every intensity. */
  public boolean common() {
    return byLevel.isEmpty();
  }

  /**
   * The records that are run at an intensity.
   *
   * @throws IllegalArgumentException if each level has its own, and this intensity is no level's
   */
  public Suite at(double intensity) {
    if (common()) {
      return this;
    }
    Suite found =
        byLevel.get(intensity < AT_REST * byLevel.firstKey() ? byLevel.firstKey() : intensity);
    if (found == null) {
      throw new IllegalArgumentException(
          "No level has records at the intensity " + intensity + ".");
    }
    return found;
  }

  /** The suites of the levels from the lowest up, or this one alone if it is common to them. */
  public List<Suite> parts() {
    return common() ? List.of(this) : List.copyOf(byLevel.values());
  }

  private void requireCommon() {
    if (!common()) {
      throw new IllegalStateException("Each level has its own records, so a level must be named.");
    }
  }

  public List<Recording> recordings() {
    requireCommon();
    return recordings;
  }

  public List<String> names() {
    return recordings().stream().map(Recording::name).toList();
  }

  /**
   * The number of records at each level.
   *
   * @throws IllegalStateException if the levels differ in that
   */
  public int size() {
    if (common()) {
      return recordings.size();
    }
    if (fewest() != most()) {
      throw new IllegalStateException("The levels differ in their numbers of records.");
    }
    return most();
  }

  /** The number of records at the level that has the fewest. */
  public int fewest() {
    return parts().stream().mapToInt(Suite::size).min().orElseThrow();
  }

  /** The number of records at the level that has the most. */
  public int most() {
    return parts().stream().mapToInt(Suite::size).max().orElseThrow();
  }

  public IntensityMeasure measure() {
    return measure;
  }

  public Provenance provenance() {
    requireCommon();
    return provenance;
  }

  /** A record's intensity as it was recorded. */
  public double intensity(int record) {
    requireCommon();
    return intensities[record];
  }

  /**
   * The intensity that stands for the suite as it is given: the geometric mean of its records'. NaN
   * if it is not run so.
   */
  public double asGiven() {
    return given;
  }

  /** A record's own intensity when the suite is run at {@code intensity}. */
  public double intensity(int record, double intensity) {
    return intensity == given ? factors[record] * intensities[record] : intensity;
  }

  /** The factor that brings a record to an intensity, or its own at {@link #asGiven}. */
  public double scale(int record, double intensity) {
    return intensity == given ? factors[record] : intensity / at(intensity).intensities[record];
  }

  /** The component in which the spectra of pairs are given: the selection's, or else RotD50. */
  public SpectralComponent component() {
    return provenance().selection().map(Selection::component).orElse(SpectralComponent.ROTD50);
  }

  /**
   * The name of {@link #component}, such as "RotD100". It is empty if every record is a single
   * component, as for a shear model or a plane frame, even one whose records were selected in
   * pairs.
   */
  public Optional<String> componentName() {
    return Optional.of(component().label())
        .filter(name -> recordings.stream().anyMatch(record -> record.components().size() > 1));
  }

  /**
   * The arithmetic mean of the 5%-damped spectra in m/s2 of the records as they are run at an
   * intensity: a pair's spectrum in {@link #component}, and a single component's own.
   */
  public double[] meanSpectrum(double intensity, double[] periods) {
    Suite run = at(intensity);
    double[] scales =
        IntStream.range(0, run.size()).mapToDouble(record -> scale(record, intensity)).toArray();
    return ResponseSpectrum.mean(run.recordings, scales, run.component(), periods);
  }

  /** The places of the records by their energy, or as they are listed if all are synthetic. */
  public List<Integer> canonicalOrder() {
    List<Integer> listed = IntStream.range(0, size()).boxed().toList();
    if (provenance().synthetic() == size()) {
      return listed;
    }
    double[] energies =
        recordings.stream()
            .mapToDouble(recording -> StatUtils.sumSq(recording.first().acceleration()))
            .toArray();
    return listed.stream().sorted(Comparator.comparingDouble(record -> energies[record])).toList();
  }
}
