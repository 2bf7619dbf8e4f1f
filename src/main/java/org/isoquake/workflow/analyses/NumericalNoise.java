package org.isoquake.workflow.analyses;

import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * Recognises a change of a response that is only round-off, such as that of the twist of a
 * symmetric building.
 */
public final class NumericalNoise {
  // In the report's units (mm, %, kN, g, mrad), this is far below any response of engineering
  // interest.
  private static final double SMALLEST_RESPONSE = 1e-6;
  // The scale of a script's own output is unknown, so only round-off in SI is noise.
  private static final double SMALLEST_OUTPUT = 1e-12;
  private static final double SMALLEST_RELATIVE_CHANGE = 1e-9;

  private NumericalNoise() {}

  /** Whether a response of this value really changes by {@code change}; both are in SI. */
  public static boolean isExceeded(Setup setup, String response, double value, double change) {
    double floor =
        setup.response(Variant.OWN, response).kind() == ResponseKind.OUTPUT
            ? SMALLEST_OUTPUT
            : SMALLEST_RESPONSE * setup.vocabulary().response(response).size();
    return Math.abs(value) + change > floor && change > SMALLEST_RELATIVE_CHANGE * Math.abs(value);
  }
}
