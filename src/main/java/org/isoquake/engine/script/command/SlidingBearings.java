package org.isoquake.engine.script.command;

import java.util.List;
import java.util.stream.DoubleStream;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.bearing.BearingAxes;
import org.isoquake.engine.script.element.sliding.Slider;
import org.isoquake.engine.script.element.sliding.TriplePendulum;
import org.isoquake.law.friction.FrictionModel;
import org.isoquake.law.friction.NormalForceFriction;
import org.isoquake.law.friction.PressureFriction;
import org.isoquake.law.friction.TabulatedFriction;
import org.isoquake.law.friction.VelocityFriction;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.structure.Language;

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
    vocabulary.element(SlidingBearings::flatSlider, "flatSliderBearing");
    vocabulary.element(
        SlidingBearings::singlePendulum,
        "singleFPBearing",
        "SFPBearing",
        "singlePFBearing",
        "SPFBearing");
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

  private static Behaviour flatSlider(Arguments arguments, Ends ends) {
    FrictionModel friction = friction(arguments);
    double stiffness = positive(arguments);
    BearingOptions options = BearingOptions.read(arguments, ends, 0);
    checkIteration(arguments, options);
    return new Slider(
        friction,
        Double.POSITIVE_INFINITY,
        stiffness,
        options.springs(),
        options.axes(),
        false,
        Math.ulp(1.0),
        options.takesRayleigh(),
        options.mass() / 2);
  }

  private static Behaviour singlePendulum(Arguments arguments, Ends ends) {
    FrictionModel friction = friction(arguments);
    double radius = positive(arguments);
    double stiffness = positive(arguments);
    DishOptions dish = new DishOptions();
    BearingOptions options = BearingOptions.read(arguments, ends, 0, () -> dish.read(arguments));
    checkIteration(arguments, options);
    if (dish.rises && arguments.language() != Language.TCL) {
      throw arguments.unsupported(
          "the option -inclVertDisp, which OpenSeesPy 3.7 treats differently,");
    }
    BearingAxes axes = options.axes();
    return new Slider(
        friction,
        radius,
        stiffness,
        options.springs(),
        // OpenSees fails to recognise -shearDist in a plane pendulum.
        axes.plane()
            ? new BearingAxes(axes.axial(), axes.lateral(), 0, ends.chord().length(), true)
            : axes,
        dish.rises,
        dish.upliftFactor,
        options.takesRayleigh(),
        options.mass() / 2);
  }

  /** The options that a single pendulum has and a flat slider lacks. */
  private static final class DishOptions {
    private boolean rises;
    private double upliftFactor = 1e-6;

    boolean read(Arguments arguments) {
      if (arguments.flag("-kFactUplift")) {
        upliftFactor = arguments.number();
        return true;
      }
      boolean found = arguments.flag("-inclVertDisp");
      rises |= found;
      return found;
    }
  }

  /** OpenSees fails in every step with so few iterations, and the built-in engine would not. */
  private static void checkIteration(Arguments arguments, BearingOptions options) {
    if (options.iterations() < 3) {
      throw arguments.unsupported("a limit of fewer than 3 iterations");
    }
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
