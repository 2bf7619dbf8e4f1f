package org.isoquake.calibration.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The results of production tests, with one row for each test of a bearing. */
public record ProductionTable(String name, List<Row> rows) implements TestData {
  /** What a production test reports. */
  public enum Property {
    EFFECTIVE_STIFFNESS,
    EFFECTIVE_DAMPING,
    POST_YIELD_STIFFNESS,
    CHARACTERISTIC_STRENGTH,
    INITIAL_STIFFNESS,
    ENERGY,
    FRICTION
  }

  /**
   * One test. A bearing has several rows if the table gives its cycles separately.
   *
   * @param lot the batch in which it was made, if the table gives one
   */
  public record Row(
      String bearing,
      Optional<String> lot,
      OptionalDouble amplitude,
      Map<Property, Double> values) {}
}
