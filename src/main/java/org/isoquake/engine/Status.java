package org.isoquake.engine;

import java.util.Locale;

/** How a run ended. */
public enum Status {
  COMPLETED,
  /**
   * A storey reached the collapse drift, a bearing failed, or the building could not carry its
   * weight. The run has no responses, and exceeds every limit.
   */
  COLLAPSED,
  NOT_CONVERGED,
  TIMED_OUT,
  CRASHED,
  /** The integration created energy at every time step that was tried. */
  UNRELIABLE;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', ' ');

  /** Whether the run says nothing about the building. */
  public boolean failed() {
    return this != COMPLETED && this != COLLAPSED;
  }

  /** Its name in tables. */
  public String label() {
    return label;
  }
}
