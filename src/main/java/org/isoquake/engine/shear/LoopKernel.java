package org.isoquake.engine.shear;

/** The kernel in plain Java, with the operations of {@link VectorKernel} in the same order. */
final class LoopKernel implements Kernel {
  private static final int LANES = 4;

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void down(double[] data, int levels, int from, int ground) {
    for (int lane = 0; lane < LANES; lane++) {
      downOne(data, ORIGIN + lane, levels, from, data[ground + lane]);
    }
  }

  @Override
  public boolean up(double[] data, int levels, int from) {
    long marks = 0;
    for (int lane = 0; lane < LANES; lane++) {
      marks |= upOne(data, ORIGIN + lane, levels, from);
    }
    return marks < 0;
  }

  private static void downOne(double[] data, int origin, int levels, int from, double ground) {
    double passed = 0;
    for (int at = origin + levels * BLOCK; at > origin; at -= BLOCK) {
      double velocity = data[at + from + VELOCITY];
      double acceleration = data[at + from + ACCELERATION];
      double predictor = velocity + velocity + acceleration - ground;
      double damping = data[at + DASHPOT] * (velocity - data[at - BLOCK + from + VELOCITY]);
      double load = data[at + MASS] * (predictor + acceleration) + damping + passed;
      data[at + PREDICTOR] = predictor;
      data[at + PARTIAL] = load * data[at + FLEXIBILITY];
      passed = load * data[at + SHARE] - damping;
    }
    addShear(data, origin, from, passed);
  }

  /** What the lowest level passes to the ground is the change of the base shear. */
  static void addShear(double[] data, int origin, int from, double change) {
    int to = SECOND_COPY - from;
    double shear = data[origin + from + SHEAR] + change;
    data[origin + to + SHEAR] = shear;
    data[origin + to + PEAK_SHEAR] = peak(data[origin + from + PEAK_SHEAR], shear);
  }

  /** The second sweep of one lane, which gives that lane's margin as bits. */
  static long upOne(double[] data, int origin, int levels, int from) {
    int to = SECOND_COPY - from;
    double beta = data[origin + BETA];
    double below = 0;
    long margin = 0;
    for (int at = origin + BLOCK; at <= origin + levels * BLOCK; at += BLOCK) {
      double move = data[at + PARTIAL] + data[at + SHARE] * below;
      double change = move - below;
      double scaled = move * beta;
      double acceleration = scaled - data[at + PREDICTOR];
      double deformation = data[at + from + DEFORMATION] + change;
      data[at + to + VELOCITY] = scaled - data[at + from + VELOCITY];
      data[at + to + ACCELERATION] = acceleration;
      data[at + to + DEFORMATION] = deformation;
      data[at + to + PEAK_ACCELERATION] = peak(data[at + from + PEAK_ACCELERATION], acceleration);
      data[at + to + PEAK_DEFORMATION] = peak(data[at + from + PEAK_DEFORMATION], deformation);
      // Adding zero turns -0 into 0.
      margin |=
          Double.doubleToRawLongBits(deformation - data[at + LEAST])
              | Double.doubleToRawLongBits(data[at + GREATEST] - deformation)
              | Double.doubleToRawLongBits(change * data[at + DIRECTION] + 0.0);
      below = move;
    }
    data[origin + MARGIN] = margin;
    return margin;
  }

  private static double peak(double peak, double value) {
    return Math.abs(value) <= peak ? peak : Math.abs(value);
  }
}
