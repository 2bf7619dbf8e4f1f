package org.isoquake.engine;

/** The work of a horizontal force along a path that starts at rest, by the trapezoidal rule. */
public final class Work {
  private double forceX;
  private double forceY;
  private double x;
  private double y;
  private double total;

  /** Goes on to the next point, and gives the work so far. */
  public double advance(double nextForceX, double nextForceY, double nextX, double nextY) {
    total += ((forceX + nextForceX) * (nextX - x) + (forceY + nextForceY) * (nextY - y)) / 2;
    forceX = nextForceX;
    forceY = nextForceY;
    x = nextX;
    y = nextY;
    return total;
  }
}
