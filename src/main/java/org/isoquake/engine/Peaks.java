package org.isoquake.engine;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The peaks and the history of a run whose floors are followed step by step, in SI. */
public final class Peaks {
  private final double[] deformation;
  private final double[] residual;
  private final double[] acceleration;
  private double baseShear;

  public Peaks(int levels) {
    deformation = new double[levels];
    residual = new double[levels];
    acceleration = new double[levels];
  }

  /** Notes a level's drift ratio, or the displacement of its isolation layer, after a step. */
  public void deformation(int level, double value) {
    residual[level] = Math.abs(value);
    deformation[level] = Math.max(deformation[level], residual[level]);
  }

  public void acceleration(int level, double value) {
    acceleration[level] = Math.max(acceleration[level], Math.abs(value));
  }

  public void baseShear(double value) {
    baseShear = Math.max(baseShear, Math.abs(value));
  }

  /** In the order of a building's gauges. */
  public DoubleStream values() {
    return Stream.of(deformation, acceleration, residual, new double[] {baseShear})
        .flatMapToDouble(Arrays::stream);
  }
}
