package org.isoquake.engine.script.command;

import java.util.List;
import java.util.stream.DoubleStream;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.sliding.TriplePendulum;
import org.isoquake.law.friction.FrictionModel;
import org.isoquake.law.friction.NormalForceFriction;
import org.isoquake.law.friction.PressureFriction;
import org.isoquake.law.friction.TabulatedFriction;
import org.isoquake.law.friction.VelocityFriction;
import org.isoquake.law.uniaxial.UniaxialLaw;

/** Reads friction models and sliding bearings. */
final class SlidingBearings {
  private SlidingBearings() {}

  static void register(Vocabulary vocabulary) {
    Vocabulary.Family<FrictionModel> frictions =
        vocabulary.family("frictionModel", FrictionModel.class);
    frictions.add(
        arguments -> VelocityFriction.coulomb(positive(arguments)), "Coulomb", "Constant");
    frictions.add(SlidingBearings::byVelocity, "VelDependent", "VDependent");
    frictions.add(SlidingBearings::byNormalForce, "VelNormalFrcDep", "VNDependent");
    frictions.add(SlidingBearings::byPressure, "VelPressureDep", "VPDependent");
    frictions.add(SlidingBearings::tabulated, "VelDepMultiLinear", "VDependentMultiLinear");
    vocabulary.element(SlidingBearings::triplePendulum, "TripleFrictionPendulum");
  }

  private static FrictionModel byVelocity(Arguments arguments) {
    return new VelocityFriction(positive(arguments), positive(arguments), notNegative(arguments));
  }

  private static FrictionModel byNormalForce(Arguments arguments) {
    return new NormalForceFriction(
        positive(arguments),
        arguments.number(),
        positive(arguments),
        arguments.number(),
        arguments.number(),
        arguments.number(),
        arguments.number(),
        positive(arguments));
  }

  private static FrictionModel byPressure(Arguments arguments) {
    double slow = positive(arguments);
    double fast = positive(arguments);
    double area = positive(arguments);
    double drop = arguments.number();
    double sensitivity = arguments.number();
    return new PressureFriction(
        new VelocityFriction(slow, fast, notNegative(arguments)), area, drop, sensitivity);
  }

  private static FrictionModel tabulated(Arguments arguments) {
    List<Double> speeds = column(arguments, "-vel");
    List<Double> coefficients = column(arguments, "-frn");
    if (speeds.size() < 2
        || speeds.size() != coefficients.size()
        || !speeds.equals(speeds.stream().distinct().sorted().toList())) {
      throw arguments.unsupported("a table without one coefficient for each rising velocity");
    }
    return new TabulatedFriction(speeds, coefficients);
  }

  private static List<Double> column(Arguments arguments, String option) {
    if (!arguments.flag(option)) {
      throw arguments.unknownOption();
    }
    return DoubleStream.of(arguments.numbers()).boxed().toList();
  }

  private static Behaviour triplePendulum(Arguments arguments, Ends ends) {
    if (ends.dimensions() != 3 || ends.nodeFreedoms() != 6) {
      throw arguments.unsupported("a node without six degrees of freedom");
    }
    List<FrictionModel> frictions =
        List.of(friction(arguments), friction(arguments), friction(arguments));
    UniaxialLaw vertical = arguments.material();
    UniaxialLaw torsion = arguments.material();
    List<UniaxialLaw> materials =
        List.of(vertical, arguments.material(), arguments.material(), torsion);
    TriplePendulum bearing =
        new TriplePendulum(
            TriplePendulum.inSeries(frictions, arguments.vector(), arguments.vector()),
            materials,
            positive(arguments),
            positive(arguments),
            arguments.number(),
            notNegative(arguments),
            ends.chord().z());
    // The series is always solved closely, which a loose tolerance in OpenSees would not match.
    if (positive(arguments) > 0.01) {
      throw arguments.unsupported("a tolerance above 0.01");
    }
    for (TriplePendulum.Stage stage : bearing.stages()) {
      if (!(stage.gap() > 0 && 3 * bearing.stickingStiffness() * stage.length() > 1)) {
        throw arguments.unsupported("a stage without travel, or stiffer sliding than sticking,");
      }
      if (stage.friction().weakensWithSpeed(bearing.weight())) {
        throw arguments.unsupported("friction that falls with the velocity");
      }
    }
    return bearing;
  }

  private static FrictionModel friction(Arguments arguments) {
    return arguments.defined(FrictionModel.class);
  }

  private static double positive(Arguments arguments) {
    double value = notNegative(arguments);
    if (value == 0) {
      throw arguments.unsupported("a zero in place of a positive argument");
    }
    return value;
  }

  private static double notNegative(Arguments arguments) {
    double value = arguments.number();
    if (value < 0) {
      throw arguments.unsupported("the negative argument " + value);
    }
    return value;
  }
}
