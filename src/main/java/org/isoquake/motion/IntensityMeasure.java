package org.isoquake.motion;

import java.util.List;
import java.util.OptionalDouble;
import org.isoquake.quantity.Dimension;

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
}
