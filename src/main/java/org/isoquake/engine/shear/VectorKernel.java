package org.isoquake.engine.shear;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. Nothing here is factored into a helper, because a vector that
 * crosses a call which the JIT declines to inline is allocated on the heap.
 *
 * <p>Peaks and margins are handled as integers: positive doubles are ordered as their bits are, and
 * an integer maximum is one instruction where that of doubles is six.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> ROW = DoubleVector.SPECIES_PREFERRED;

  static boolean worthwhile() {
    return ROW.length() >= 4 && ROW.length() <= MOST_LANES;
  }

  @Override
  public int lanes() {
    return ROW.length();
  }

  @Override
  public void down(double[] data, int levels, int from, int groundAt) {
    int to = SECOND_COPY - from;
    DoubleVector ground = DoubleVector.fromArray(ROW, data, groundAt);
    DoubleVector passed = DoubleVector.fromArray(ROW, data, ORIGIN + ZERO);
    for (int at = ORIGIN + levels * BLOCK; at > ORIGIN; at -= BLOCK) {
      DoubleVector velocity = DoubleVector.fromArray(ROW, data, at + from + VELOCITY);
      DoubleVector acceleration = DoubleVector.fromArray(ROW, data, at + from + ACCELERATION);
      DoubleVector predictor = velocity.add(velocity).add(acceleration).sub(ground);
      DoubleVector damping =
          DoubleVector.fromArray(ROW, data, at + DASHPOT)
              .mul(velocity.sub(DoubleVector.fromArray(ROW, data, at - BLOCK + from + VELOCITY)));
      DoubleVector load =
          DoubleVector.fromArray(ROW, data, at + MASS)
              .mul(predictor.add(acceleration))
              .add(damping)
              .add(passed);
      predictor.intoArray(data, at + PREDICTOR);
      load.mul(DoubleVector.fromArray(ROW, data, at + FLEXIBILITY)).intoArray(data, at + PARTIAL);
      passed = load.mul(DoubleVector.fromArray(ROW, data, at + SHARE)).sub(damping);
    }
    DoubleVector shear = DoubleVector.fromArray(ROW, data, ORIGIN + from + SHEAR).add(passed);
    shear.intoArray(data, ORIGIN + to + SHEAR);
    shear
        .abs()
        .reinterpretAsLongs()
        .max(DoubleVector.fromArray(ROW, data, ORIGIN + from + PEAK_SHEAR).reinterpretAsLongs())
        .reinterpretAsDoubles()
        .intoArray(data, ORIGIN + to + PEAK_SHEAR);
  }

  @Override
  public boolean up(double[] data, int levels, int from) {
    int to = SECOND_COPY - from;
    DoubleVector beta = DoubleVector.fromArray(ROW, data, ORIGIN + BETA);
    DoubleVector zero = DoubleVector.fromArray(ROW, data, ORIGIN + ZERO);
    DoubleVector below = zero;
    LongVector margin = zero.reinterpretAsLongs();
    for (int at = ORIGIN + BLOCK; at <= ORIGIN + levels * BLOCK; at += BLOCK) {
      DoubleVector move =
          DoubleVector.fromArray(ROW, data, at + PARTIAL)
              .add(DoubleVector.fromArray(ROW, data, at + SHARE).mul(below));
      DoubleVector change = move.sub(below);
      DoubleVector scaled = move.mul(beta);
      DoubleVector acceleration = scaled.sub(DoubleVector.fromArray(ROW, data, at + PREDICTOR));
      DoubleVector deformation =
          DoubleVector.fromArray(ROW, data, at + from + DEFORMATION).add(change);
      scaled
          .sub(DoubleVector.fromArray(ROW, data, at + from + VELOCITY))
          .intoArray(data, at + to + VELOCITY);
      acceleration.intoArray(data, at + to + ACCELERATION);
      deformation.intoArray(data, at + to + DEFORMATION);
      acceleration
          .abs()
          .reinterpretAsLongs()
          .max(
              DoubleVector.fromArray(ROW, data, at + from + PEAK_ACCELERATION).reinterpretAsLongs())
          .reinterpretAsDoubles()
          .intoArray(data, at + to + PEAK_ACCELERATION);
      deformation
          .abs()
          .reinterpretAsLongs()
          .max(DoubleVector.fromArray(ROW, data, at + from + PEAK_DEFORMATION).reinterpretAsLongs())
          .reinterpretAsDoubles()
          .intoArray(data, at + to + PEAK_DEFORMATION);
      margin =
          margin
              .or(
                  deformation
                      .sub(DoubleVector.fromArray(ROW, data, at + LEAST))
                      .reinterpretAsLongs())
              .or(
                  DoubleVector.fromArray(ROW, data, at + GREATEST)
                      .sub(deformation)
                      .reinterpretAsLongs())
              .or(
                  change
                      .mul(DoubleVector.fromArray(ROW, data, at + DIRECTION))
                      .add(zero)
                      .reinterpretAsLongs());
      below = move;
    }
    margin.reinterpretAsDoubles().intoArray(data, ORIGIN + MARGIN);
    return margin.reduceLanes(VectorOperators.OR) < 0;
  }
}
