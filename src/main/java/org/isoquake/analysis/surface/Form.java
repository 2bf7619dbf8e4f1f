package org.isoquake.analysis.surface;

/** How a response is taken to be distributed over records. */
public enum Form {
  /** The paper's: the response itself, against the intensity. */
  NORMAL,
  /** The response's logarithm, against the intensity's. It cannot give a negative demand. */
  LOGNORMAL;

  /** A response or an intensity as the surfaces see it. */
  public double transform(double value) {
    return this == NORMAL ? value : Math.log(value);
  }

  /** The inverse of {@link #transform}. */
  public double restore(double value) {
    return this == NORMAL ? value : Math.exp(value);
  }
}
