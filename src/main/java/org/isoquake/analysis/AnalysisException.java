package org.isoquake.analysis;

/** An analysis that cannot give a result from what it was given. The message says why. */
public final class AnalysisException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A failure whose message starts in lower case, to stand within a sentence. */
  public AnalysisException(String message) {
    super(message);
  }
}
