package org.isoquake.workflow.sizing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.isoquake.design.BearingFamily;
import org.isoquake.design.EquivalentLinear;
import org.isoquake.design.Infeasible;
import org.isoquake.design.SizingTarget;
import org.isoquake.design.UniformSizing;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;

/** Says why a target cannot be met, and which value can. */
record Refusals(SizingRequest request, Units units) {
  /** Rounding the bearings' properties must not make a suggested value impossible in turn. */
  private static final double MARGIN = 1.005;

  StudyException of(Infeasible failure, BearingFamily family, boolean damped) {
    SizingTarget target = request.target();
    String periods =
        "effective periods from "
            + Words.number(UniformSizing.SHORTEST_PERIOD)
            + " to "
            + Words.number(UniformSizing.LONGEST_PERIOD)
            + " s";
    String at =
        target
            .period()
            .map(period -> "at a period of " + Words.number(period) + " s")
            .orElse("at " + periods);
    String scope =
        target.period().isPresent()
            ? at + " and any damping of 2% or more"
            : at
                + target
                    .damping()
                    .map(damping -> " and a damping of " + Words.percent(damping))
                    .orElse(" that passes the restoring-force check");
    String damping =
        "A damping of "
            + Words.percent(target.damping().orElse(0.0))
            + " cannot be reached "
            + at
            + ". ";
    String displacement = length().write(target.displacement().orElse(0.0), 4);
    return new StudyException(
        switch (failure.reason()) {
          case DAMPING_TOO_HIGH ->
              damping
                  + limitOf(family)
                  + (damped ? " With the layer's dampers or dashpot, the" : " The")
                  + " nearest feasible value is --damping "
                  + down(failure.nearest(), Display.PERCENT)
                  + ".";
          case DAMPING_TOO_LOW ->
              damping
                  + (damped
                      ? "The hysteresis of the bearings must add at least "
                          + Words.percent(UniformSizing.LEAST_HYSTERESIS)
                          + " to the damping of the layer's dampers or dashpot. "
                      : "")
                  + "The nearest feasible value is --damping "
                  + up(failure.nearest(), Display.PERCENT)
                  + ".";
          case PERIOD ->
              "No such bearings give a damping of 2% or more "
                  + at
                  + ". "
                  + limitOf(family)
                  + (damped ? " The layer's dampers or dashpot are included." : "")
                  + (Double.isNaN(failure.nearest())
                      ? " None do at " + periods + " either."
                      : " The nearest feasible value is --period "
                          + (failure.nearest() < target.period().orElseThrow()
                              ? down(failure.nearest() / MARGIN, Display.in("s", ""))
                              : up(failure.nearest() * MARGIN, Display.in("s", "")))
                          + ".");
          case DISPLACEMENT_TOO_SMALL ->
              "The displacement exceeds "
                  + displacement
                  + " for every design "
                  + scope
                  + ". The nearest feasible value is --displacement "
                  + up(failure.nearest() * MARGIN, length())
                  + ".";
          case DISPLACEMENT_TOO_LARGE ->
              "The displacement is less than "
                  + displacement
                  + " for every design "
                  + scope
                  + ", so this limit does not determine the bearings. The nearest feasible value is"
                  + " --displacement "
                  + down(failure.nearest(), length())
                  + ". You can also give --period with --damping.";
          case RESTORING_FORCE ->
              "No design at "
                  + periods
                  + " passes the restoring-force check under this spectrum. Give --period or"
                  + " --damping as a second condition.";
          case NO_SOLUTION -> String.valueOf(noSolution().getMessage());
        });
  }

  static StudyException noSolution() {
    return new StudyException(
        "The equivalent-linear displacement has no solution below "
            + Words.number(EquivalentLinear.FARTHEST)
            + " m for these bearings, or none within the radius of a pendulum. Check the spectrum"
            + " and its units. A longer period gives a pendulum a larger radius.");
  }

  private String limitOf(BearingFamily family) {
    return family instanceof BearingFamily.LeadRubber rubber
        ? "The hysteresis loop of a lead-rubber bearing with K1/Kd = "
            + Words.number(rubber.stiffnessRatio())
            + " gives at most "
            + Words.percent(family.largestDamping())
            + ", and a larger --stiffness-ratio gives more."
        : "Friction gives at most 2/pi = "
            + Words.percent(family.largestDamping())
            + ", and less with a friction coefficient up to "
            + Words.number(BearingFamily.FrictionPendulum.LARGEST_FRICTION)
            + " and a radius up to "
            + units.writeSpan(BearingFamily.FrictionPendulum.LARGEST_RADIUS)
            + ".";
  }

  /** For a catalogue whose adequate sets all move too far. */
  StudyException tooFar(double least) {
    return new StudyException(
        "No adequate set of bearings was found whose displacement is at most "
            + length().write(request.target().displacement().orElseThrow(), 4)
            + ". The nearest feasible value is --displacement "
            + up(least, length())
            + ".");
  }

  private Display length() {
    return units.display("", Dimension.LENGTH);
  }

  /** Rounded up, and written as an option takes it. */
  static String up(double value, Display display) {
    return option(value, display, RoundingMode.CEILING);
  }

  private static String down(double value, Display display) {
    return option(value, display, RoundingMode.FLOOR);
  }

  private static String option(double value, Display display, RoundingMode mode) {
    return BigDecimal.valueOf(display.of(value))
            .round(new MathContext(3, mode))
            .stripTrailingZeros()
            .toPlainString()
        + display.unit();
  }
}
