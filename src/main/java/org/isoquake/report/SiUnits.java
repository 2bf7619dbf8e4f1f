package org.isoquake.report;

import java.util.Map;

/** The SI units of a study's own quantities. Responses and variables are given by name. */
public record SiUnits(
    String intensity, Map<String, String> responses, Map<String, String> variables) {
  static final SiUnits NONE = new SiUnits("m/s2", Map.of(), Map.of());
}
