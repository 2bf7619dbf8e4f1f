package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.Words;

/** A measure of a motion's strength that grows in proportion when the motion is scaled. */
public sealed interface IntensityMeasure {
  /** Its name in study files and tables. */
  String key();

  /** Its name on an axis. */
  String label();

  Dimension dimension();

  /** The measure of one component, in SI. */
  double of(GroundMotion motion);

  /** The measure of a motion that has this spectrum, where the spectrum decides it. */
  OptionalDouble of(TargetSpectrum spectrum);

  /** The geometric mean over a recording's components. */
  default double of(Recording recording) {
    List<GroundMotion> components = recording.components();
    return components.size() == 1
        ? of(recording.first())
        : Math.sqrt(of(components.get(0)) * of(components.get(1)));
  }

  /** Peak ground acceleration. */
  record Pga() implements IntensityMeasure {
    @Override
    public String key() {
      return "pga";
    }

    @Override
    public String label() {
      return "PGA";
    }

    @Override
    public Dimension dimension() {
      return Dimension.ACCELERATION;
    }

    @Override
    public double of(GroundMotion motion) {
      return motion.peak();
    }

    @Override
    public OptionalDouble of(TargetSpectrum spectrum) {
      return OptionalDouble.of(spectrum.at(0));
    }
  }

  /** Peak ground velocity, of the record as it is: its baseline is not corrected. */
  record Pgv() implements IntensityMeasure {
    @Override
    public String key() {
      return "pgv";
    }

    @Override
    public String label() {
      return "PGV";
    }

    @Override
    public Dimension dimension() {
      return Dimension.VELOCITY;
    }

    @Override
    public double of(GroundMotion motion) {
      return Arrays.stream(motion.velocity()).map(Math::abs).max().orElseThrow();
    }

    @Override
    public OptionalDouble of(TargetSpectrum spectrum) {
      return OptionalDouble.empty();
    }
  }

  /** The geometric mean of the 5%-damped pseudo-accelerations at one or more periods. */
  record Spectral(double[] periods) implements IntensityMeasure {
    @Override
    public String key() {
      return periods.length == 1 ? "sa" : "average_sa";
    }

    @Override
    public String label() {
      return periods.length == 1
          ? "Sa(" + Words.number(periods[0]) + " s)"
          : "average Sa("
              + Words.number(periods[0])
              + "–"
              + Words.number(periods[periods.length - 1])
              + " s)";
    }

    @Override
    public Dimension dimension() {
      return Dimension.ACCELERATION;
    }

    @Override
    public double of(GroundMotion motion) {
      return StatUtils.geometricMean(
          ResponseSpectrum.of(motion, periods, ResponseSpectrum.USUAL_DAMPING));
    }

    @Override
    public OptionalDouble of(TargetSpectrum spectrum) {
      return OptionalDouble.of(StatUtils.geometricMean(spectrum.at(periods)));
    }
  }
}
