package org.isoquake.engine.script.element.rubber;

/**
 * The smooth hysteresis of Park, Wen and Ang (1986), advanced by Euler's backward rule: dz = d - z
 * |z|^(n-2) Σ c z d, where d is the increment over the yield displacement.
 *
 * <p>The new z is parallel to its elastic value e = z + d, so it is κ e, where κ + w κ^n = 1 and w
 * = |e|^(n-2) Σ c e d. For exponents of 1 and 2, that root needs no iteration.
 */
final class SmoothHysteresis extends Hysteresis {
  /** The ways in which the elements of OpenSees apply the law. */
  enum Form {
    /** One direction. */
    PLANE,
    /** The sign of z·d chooses one weight c, and the reported slopes stay within ±1. */
    ISOTROPIC,
    /** Each axis has its own weight c (Nagarajaiah, Reinhorn and Constantinou 1991). */
    BY_AXIS
  }

  private static final int MOST_ITERATIONS = 50;

  private final Form form;
  private final double exponent;
  private final double loading;
  private final double unloading;
  private final double leastSquare;
  private double lastY;
  private double lastZ;
  private double committedY;
  private double committedZ;
  private double trialY;
  private double trialZ;
  private boolean started;

  // These describe the last trial that moved, because OpenSees keeps its tangent at a standstill.
  private double stepY;
  private double stepZ;
  private double elasticY;
  private double elasticZ;
  private double weightY;
  private double weightZ;
  private double kept = 1;

  /** The weight c is {@code loading} while z grows, and {@code unloading} while it shrinks. */
  SmoothHysteresis(Form form, double exponent, double loading, double unloading) {
    this.form = form;
    this.exponent = exponent;
    this.loading = loading;
    this.unloading = unloading;
    leastSquare = form == Form.ISOTROPIC ? Math.ulp(1.0) * Math.ulp(1.0) : 0;
  }

  @Override
  void follow(double y, double z, double perYield) {
    trialY = y;
    trialZ = z;
    double moveY = y - lastY;
    double moveZ = z - lastZ;
    if (moveY * moveY + moveZ * moveZ <= leastSquare) {
      alongY = committedY;
      alongZ = committedZ;
      return;
    }
    started = true;
    stepY = moveY * perYield;
    stepZ = moveZ * perYield;
    elasticY = committedY + stepY;
    elasticZ = committedZ + stepZ;
    double outwardY = elasticY * stepY;
    double outwardZ = elasticZ * stepZ;
    if (form == Form.BY_AXIS) {
      weightY = outwardY > 0 ? loading : unloading;
      weightZ = outwardZ > 0 ? loading : unloading;
    } else {
      weightY = outwardY + outwardZ > 0 ? loading : unloading;
      weightZ = weightY;
    }
    double outward = weightY * outwardY + weightZ * outwardZ;
    kept = outward == 0 ? 1 : root(outward * scale(elasticY, elasticZ));
    alongY = kept * elasticY;
    alongZ = kept * elasticZ;
  }

  @Override
  void commit() {
    lastY = trialY;
    lastZ = trialZ;
    committedY = alongY;
    committedZ = alongZ;
  }

  /** The length of the committed z. */
  double committedSize() {
    return Math.sqrt(committedY * committedY + committedZ * committedZ);
  }

  @Override
  boolean started() {
    return started;
  }

  @Override
  void slope(double[] matrix) {
    double square = elasticY * elasticY + elasticZ * elasticZ;
    double outward = weightY * elasticY * stepY + weightZ * elasticZ * stepZ;
    double radial = square == 0 ? 0 : (exponent - 2) * outward / square;
    double loss =
        kept
            * kept
            * kept
            * scale(kept * elasticY, kept * elasticZ)
            / (kept + exponent * (1 - kept));
    double byY = loss * (weightY * (elasticY + stepY) + radial * elasticY);
    double byZ = loss * (weightZ * (elasticZ + stepZ) + radial * elasticZ);
    matrix[0] = kept - elasticY * byY;
    matrix[1] = -elasticY * byZ;
    matrix[2] = -elasticZ * byY;
    matrix[3] = kept - elasticZ * byZ;
  }

  /**
   * When the bearing moves along both axes, OpenSees divides the whole change of each z by each
   * increment in turn. That matrix is singular, and is not the derivative.
   */
  @Override
  void reportedSlope(double[] matrix) {
    double y = kept * elasticY;
    double z = kept * elasticZ;
    double scale = scale(y, z);
    matrix[0] = 1 - scale * weightY * y * y;
    matrix[1] = -scale * weightZ * y * z;
    matrix[2] = -scale * weightY * y * z;
    matrix[3] = 1 - scale * weightZ * z * z;
    for (int row = 0; row < 4 && stepY * stepZ != 0; row += 2) {
      double change = matrix[row] * stepY + matrix[row + 1] * stepZ;
      matrix[row] = change / stepY;
      matrix[row + 1] = change / stepZ;
    }
    for (int i = 0; i < 4 && form == Form.ISOTROPIC; i++) {
      if (Math.abs(matrix[i]) > 1) {
        matrix[i] = i == 0 || i == 3 ? 1 : Math.signum(matrix[i]);
      }
    }
  }

  /** A vector's length to the power n - 2, or zero for a null vector. */
  private double scale(double y, double z) {
    if (exponent == 2) {
      return 1;
    }
    double square = y * y + z * z;
    if (square == 0) {
      return 0;
    }
    return exponent == 1 ? 1 / Math.sqrt(square) : power(Math.sqrt(square), exponent - 2);
  }

  /** The κ at which κ + w κ^n = 1, or NaN if there is none. */
  private double root(double w) {
    if (exponent == 2) {
      return 2 / (1 + Math.sqrt(1 + 4 * w));
    }
    if (exponent == 1) {
      return w > -1 ? 1 / (1 + w) : Double.NaN;
    }
    double share = w > 1 ? Math.pow(w, -1 / exponent) : 1;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double term = w * power(share, exponent);
      double change = (share + term - 1) / (share + exponent * term);
      share *= Math.max(0.01, 1 - change);
      // Newton's method leaves an error of the order of the square of its last change.
      if (Math.abs(change) < 1e-7) {
        return share;
      }
    }
    return Double.NaN;
  }

  /** A power, by multiplication if the exponent is a small whole number. */
  static double power(double base, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent || whole < 0 || whole > 10) {
      return Math.pow(base, exponent);
    }
    double product = 1;
    for (int i = 0; i < whole; i++) {
      product *= base;
    }
    return product;
  }
}
