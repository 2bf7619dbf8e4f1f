package org.isoquake.calibration.data;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A supplier's summary of one bearing's cycles at several amplitudes, in the order of the table.
 */
public record CycleSummary(String name, List<Row> rows) implements TestData {
  /** The summary of one bearing, if this one gives the total stiffness of several. */
  public CycleSummary ofOne(int count) {
    return new CycleSummary(
        name,
        rows.stream()
            .map(row -> new Row(row.amplitude, row.stiffness / count, row.damping, row.period))
            .toList());
  }

  /**
   * The effective stiffness and damping ratio at an amplitude of displacement, and the cycle's
   * period if it is given.
   */
  public record Row(double amplitude, double stiffness, double damping, OptionalDouble period) {}
}
