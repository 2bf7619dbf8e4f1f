package org.isoquake.engine.script.element.rubber;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.bearing.BearingAxes;
import org.isoquake.engine.script.element.bearing.BearingFrame;
import org.isoquake.structure.fem.Vector3;

/**
 * The nonlinear part of a rubber bearing: its shear, its nonlinear springs, and the P-Delta moment,
 * of which each end takes half. It knows all the basic forces, so it gives the responses.
 */
abstract class RubberPart extends Part {
  static final int SIZE = BearingFrame.SIZE;
  static final int AXIAL = BearingFrame.AXIAL;
  static final int SHEAR_Y = BearingFrame.SHEAR_Y;
  static final int SHEAR_Z = BearingFrame.SHEAR_Z;

  final BearingFrame frame;

  /** The basic forces that {@link LinearSprings} does not carry. */
  final double[] carried = new double[SIZE];

  /** The stiffness in each of those directions at the last trial, without the hysteretic one. */
  final double[] tangents = new double[SIZE];

  /** The same at rest, with the hysteretic stiffness. */
  final double[] initial = new double[SIZE];

  /** The damping in each of those directions. */
  final double[] dashpots = new double[SIZE];

  private final BearingAxes axes;
  private final Hysteresis hysteresis;
  private final double coreStiffness;
  private final double[] slope = new double[4];
  private final double[] basic = new double[SIZE * SIZE];

  RubberPart(BearingAxes axes, Hysteresis hysteresis, double coreStiffness) {
    super(BearingFrame.freedoms(axes));
    this.axes = axes;
    this.hysteresis = hysteresis;
    this.coreStiffness = coreStiffness;
    frame = new BearingFrame(axes, 0.5, false);
  }

  /** Whether this part carries the axial force. */
  abstract boolean carriesAxial();

  /** What OpenSees adds to the tangent in shear, although it is no stiffness. */
  double viscousStiffness() {
    return 0;
  }

  /** Only a linear axial spring frees the translations along the axis. */
  @Override
  public boolean loads(int entry) {
    Vector3 axis = axes.axial();
    double along =
        switch (freedoms[entry] % SIZE) {
          case 0 -> axis.x();
          case 1 -> axis.y();
          case 2 -> axis.z();
          default -> 0;
        };
    return carriesAxial() || Math.abs(along) < 1;
  }

  @Override
  public void stiffness(double[] matrix) {
    hysteresis.reportedSlope(slope);
    fillTangent(viscousStiffness());
    frame.stiffness(matrix);
  }

  @Override
  public void iterationStiffness(double[] matrix) {
    hysteresis.slope(slope);
    fillTangent(0);
    frame.stiffness(matrix);
  }

  @Override
  public void initialStiffness(double[] matrix) {
    frame.transform(diagonal(initial, basic), matrix);
  }

  @Override
  public void damping(double[] matrix) {
    frame.transform(diagonal(dashpots, basic), matrix);
  }

  @Override
  public Optional<Supplier<double[]>> response(List<String> words) {
    return switch (String.join(" ", words)) {
      case "kb", "basicStiff", "basicStiffness" -> Optional.of(this::shearStiffness);
      default -> frame.response(words);
    };
  }

  /** The responses of a smooth hysteresis, whose slope is reported with a factor. */
  final Optional<Supplier<double[]>> smoothResponse(List<String> words, DoubleSupplier factor) {
    return switch (String.join(" ", words)) {
      case "hystereticParameter", "hystParameter", "hystereticParam", "hystParam", "z" ->
          Optional.of(() -> listed(hysteresis.alongY, hysteresis.alongZ));
      case "dzdu" ->
          Optional.of(
              () -> {
                hysteresis.reportedSlope(slope);
                return listed(DoubleStream.of(slope).map(s -> s * factor.getAsDouble()).toArray());
              });
      default -> Optional.empty();
    };
  }

  private double[] shearStiffness() {
    hysteresis.reportedSlope(slope);
    fillTangent(viscousStiffness());
    double[] k = frame.tangent;
    int first = SHEAR_Y * (SIZE + 1);
    return listed(k[first], k[first + 1], k[first + SIZE], k[first + SIZE + 1]);
  }

  private double[] listed(double... values) {
    return axes.plane() ? new double[] {values[0]} : values;
  }

  private void fillTangent(double extra) {
    double[] k = diagonal(tangents, frame.tangent);
    int first = SHEAR_Y * (SIZE + 1);
    k[first] += coreStiffness * slope[0] + extra;
    k[first + 1] = coreStiffness * slope[1];
    k[first + SIZE] = coreStiffness * slope[2];
    k[first + SIZE + 1] += coreStiffness * slope[3] + extra;
  }

  private static double[] diagonal(double[] values, double[] matrix) {
    for (int i = 0; i < SIZE; i++) {
      matrix[i * (SIZE + 1)] = values[i];
    }
    return matrix;
  }
}
