package org.isoquake.engine;

/** An engine that is missing or does not work. The message says how to mend that. */
public final class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public EngineException(String message) {
    super(message);
  }
}
