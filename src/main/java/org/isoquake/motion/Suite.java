package org.isoquake.motion;

import java.util.List;
import java.util.Optional;

/** The records of a study, and the measure that they are scaled by. */
public final class Suite {
  /** Stands in for the records of a model that takes none. */
  public static final Suite NONE =
      new Suite(
          List.of(new Recording("", new GroundMotion(1, new double[] {1, 1}))),
          new IntensityMeasure.Pga(),
          new Provenance(0, Optional.empty(), Optional.empty(), ""));

  private final List<Recording> recordings;
  private final IntensityMeasure measure;
  private final Provenance provenance;
  private final double[] intensities;

  public Suite(List<Recording> recordings, IntensityMeasure measure, Provenance provenance) {
    this.recordings = List.copyOf(recordings);
    this.measure = measure;
    this.provenance = provenance;
    this.intensities = recordings.stream().mapToDouble(measure::of).toArray();
  }

  public List<Recording> recordings() {
    return recordings;
  }

  public List<String> names() {
    return recordings.stream().map(Recording::name).toList();
  }

  public int size() {
    return recordings.size();
  }

  public IntensityMeasure measure() {
    return measure;
  }

  public Provenance provenance() {
    return provenance;
  }

  /** A record's intensity as it was recorded. */
  public double intensity(int record) {
    return intensities[record];
  }

  /** The factor that brings a record to an intensity. */
  public double scale(int record, double intensity) {
    return intensity / intensities[record];
  }
}
