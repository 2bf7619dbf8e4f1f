package org.isoquake.motion;

/** How the spectra of two horizontal components are combined into one. */
public enum SpectralComponent {
  /** The median of the peak response over all horizontal directions (Boore 2010). */
  ROTD50("RotD50"),
  /** The peak response in the direction in which it is largest. */
  ROTD100("RotD100"),
  /** The square root of the sum of the squares of the two components' spectra. */
  SRSS("SRSS");

  private final String label;

  SpectralComponent(String label) {
    this.label = label;
  }

  /** Its name in a sentence or a legend. */
  public String label() {
    return label;
  }
}
