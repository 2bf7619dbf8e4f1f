package org.isoquake.response;

/** How a channel's samples become one number. */
public enum Reduction {
  /** The peak magnitude. */
  PEAK,
  /** The magnitude at the end of the run. */
  FINAL,
  GREATEST,
  /** The greatest value, or zero. */
  POSITIVE_PEAK,
  /** The least value, with its sign changed. */
  NEGATED_LEAST,
  /** The spectral acceleration of an oscillator, which needs all the samples at once. */
  SPECTRAL;

  /** The value before any sample. */
  public double start() {
    return this == GREATEST || this == NEGATED_LEAST ? Double.NEGATIVE_INFINITY : 0;
  }

  /** The value after one more sample. */
  public double next(double soFar, double signed, double magnitude) {
    return switch (this) {
      case PEAK -> Math.max(soFar, magnitude);
      case FINAL -> magnitude;
      case GREATEST, POSITIVE_PEAK -> Math.max(soFar, signed);
      case NEGATED_LEAST -> Math.max(soFar, -signed);
      case SPECTRAL -> soFar;
    };
  }
}
