package org.isoquake.engine.script.element.rubber;

/**
 * The axial force of a laminated bearing, with cavitation, buckling and the loss of stiffness as it
 * sways (Kumar, Whittaker and Constantinou 2014). As in OpenSees, each limit lags by one step, and
 * a buckled bearing carries the least buckling load that it has ever had.
 */
final class AxialRubber {
  private static final double LEAST_OVERLAP = 0.2;
  private static final double BUCKLED_STIFFNESS = 1e-4;

  /** The force of the last trial, with tension positive. */
  double force;

  double tangent;

  /** The elastic stiffness at the committed sway. */
  double stiffness;

  /** The tension at which the damaged rubber cavitates. */
  double cavitation;

  /** The buckling load at the committed sway, as a positive number. */
  double buckling;

  private final LaminatedBearing.Cavitation damage;
  private final boolean cavitates;
  private final boolean buckles;
  private final boolean softens;
  private final double diameter;
  private final double rubber;
  private final double uprightStiffness;
  private final double uprightBuckling;
  private final double virginCavitation;
  private final double lossPerSquare;
  private double leastBuckling;
  private double onset;
  private double widest;

  AxialRubber(LaminatedBearing bearing) {
    RubberLayers layers = bearing.layers();
    damage = bearing.cavitation();
    cavitates = bearing.effects().contains(LaminatedBearing.Effect.CAVITATION);
    buckles = bearing.effects().contains(LaminatedBearing.Effect.BUCKLING);
    softens = bearing.effects().contains(LaminatedBearing.Effect.VERTICAL_SOFTENING);
    diameter = layers.diameter();
    rubber = layers.rubber();
    uprightStiffness = layers.verticalStiffness();
    uprightBuckling = layers.bucklingLoad();
    virginCavitation = layers.cavitationForce();
    lossPerSquare = 3 * layers.area() / (Math.pow(RubberLayers.ROUNDED_PI, 2) * layers.inertia());
    stiffness = uprightStiffness;
    buckling = uprightBuckling;
    leastBuckling = uprightBuckling;
    cavitation = virginCavitation;
    onset = virginCavitation / stiffness;
    widest = onset;
  }

  boolean linear() {
    return !cavitates && !buckles && !softens;
  }

  void follow(double opening) {
    force = stiffness * opening;
    tangent = stiffness;
    if (buckles && force <= -buckling) {
      tangent = BUCKLED_STIFFNESS * uprightStiffness;
      force = tangent * (opening + buckling / stiffness) - leastBuckling;
    } else if (cavitates && force > cavitation) {
      double decay = Math.exp(-damage.softening() * (Math.max(opening, widest) - onset));
      force = virginCavitation * (1 + (1 - decay) / (rubber * damage.softening()));
      if (opening < widest) {
        tangent = (force - cavitation) / (widest - cavitation / stiffness);
        force -= tangent * (widest - opening);
      } else {
        tangent = virginCavitation / rubber * decay;
      }
    }
  }

  /** Accepts an opening, and the square of the sway that goes with it. */
  void commit(double opening, double swaySquared) {
    if (softens) {
      stiffness = uprightStiffness / (1 + lossPerSquare * swaySquared);
      onset = virginCavitation / stiffness;
    }
    if (cavitates && opening > widest) {
      widest = opening;
      double spent = 1 - Math.exp(-damage.rate() * (opening - onset) / onset);
      cavitation = virginCavitation * (1 - damage.most() * spent);
    }
    if (buckles) {
      double x = Math.min(1, Math.sqrt(swaySquared) / diameter);
      double overlap = 2 * (Math.acos(x) - x * Math.sqrt(1 - x * x)) / RubberLayers.ROUNDED_PI;
      buckling = uprightBuckling * Math.max(LEAST_OVERLAP, overlap);
      leastBuckling = Math.min(leastBuckling, buckling);
    }
  }
}
