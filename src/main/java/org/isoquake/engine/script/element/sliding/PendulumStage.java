package org.isoquake.engine.script.element.sliding;

import org.isoquake.law.friction.FrictionModel;

/**
 * One of the three stages in series of Dao, Ryan, Sato and Sasaki (2013): circular plasticity with
 * kinematic hardening, beside a circular elastic gap for the restrainer. Every force is divided by
 * the normal force.
 *
 * <p>The stage is solved for its displacement under a given force. The restrainer acts as a secant
 * spring toward the centre. For a given spring and coefficient of friction the slip has a closed
 * form, so each of the two costs at most a search for one number.
 */
final class PendulumStage {
  private static final int MOST_ITERATIONS = 60;

  final Surface surface;

  /** The derivative of the displacement by the force, at the last trial. */
  final PlaneMatrix flexibility = new PlaneMatrix();

  /** The displacement of the last trial. */
  double x;

  double y;

  private final double elastic;
  private final double hardening;
  private final double gap;
  private final double speedRatio;
  private final double tolerance;

  private double committedX;
  private double committedY;
  private double committedSlipX;
  private double committedSlipY;
  private double committedSpeed;

  /** The speed of the surface for each unit of the stage's movement in this step. */
  private double speedPerMovement;

  private boolean frictionVaries;
  private double coefficient;

  /** The secant stiffness of the restrainer. */
  private double restraint;

  /** The length and the direction of this step's slip, and the force that drives it. */
  private double slip;

  private double directionX;
  private double directionY;
  private double drive;

  /** The derivative of the coefficient by the movement that sets the speed. */
  private double strengtheningX;

  private double strengtheningY;

  /** Whether that movement includes the slip. */
  private boolean slipSetsSpeed;

  /**
   * A stage at rest.
   *
   * @param elastic the stiffness before it slides, and that of the restrainer
   * @param length the inverse of its stiffness while it slides
   * @param speedRatio the speed of its surface over its own
   * @param tolerance the error that is allowed in its displacement
   */
  PendulumStage(
      FrictionModel friction,
      double elastic,
      double length,
      double gap,
      double speedRatio,
      double tolerance) {
    this.elastic = elastic;
    this.gap = gap;
    this.speedRatio = speedRatio;
    this.tolerance = tolerance;
    surface = new Surface(friction);
    hardening = elastic / (elastic * length - 1);
  }

  /** Sets the conditions of a trial. */
  void press(double normalForce, double inverseDt) {
    surface.press(normalForce);
    speedPerMovement = speedRatio * inverseDt;
    frictionVaries = surface.curve.dependsOnSpeed();
    if (!frictionVaries) {
      holdFriction();
    }
  }

  /** Keeps the friction at the speed of the last step, until the stage is pressed again. */
  void holdFriction() {
    frictionVaries = false;
    coefficient = surface.coefficient(committedSpeed);
    strengtheningX = 0;
    strengtheningY = 0;
  }

  /** Finds the displacement and the flexibility under a force. */
  void load(double forceX, double forceY) {
    restraint = 0;
    slide(forceX, forceY);
    if (x * x + y * y <= gap * gap) {
      return;
    }
    double low = 0;
    double high = elastic;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      // The inverse of the radius is almost linear in the secant stiffness.
      double inverse = 1 / Math.sqrt(x * x + y * y);
      double error = inverse - (1 - restraint / elastic) / gap;
      if (Math.abs(error) <= inverse * (tolerance * inverse + 1e-15)) {
        break;
      }
      low = error < 0 ? restraint : low;
      high = error < 0 ? high : restraint;
      double slope = flexibility.along(x, y) * inverse * inverse * inverse + 1 / (elastic * gap);
      restraint = within(restraint - error / slope, low, high);
      slide(forceX, forceY);
    }
    addRestrainer(flexibility);
  }

  /** The flexibility that OpenSees has, which ignores the change of friction with the speed. */
  void flexibilityAtConstantFriction(PlaneMatrix matrix) {
    slidingFlexibility(matrix, 0, 0);
    if (restraint > 0) {
      addRestrainer(matrix);
    }
  }

  void commit() {
    double movedX = x - committedX;
    double movedY = y - committedY;
    committedSpeed = speedPerMovement * Math.sqrt(movedX * movedX + movedY * movedY);
    surface.slideAt(committedSpeed);
    committedX = x;
    committedY = y;
    committedSlipX += slip * directionX;
    committedSlipY += slip * directionY;
  }

  /** A step of Newton's method if it stays between two bounds on the root, or else their middle. */
  static double within(double guess, double low, double high) {
    return guess > low && guess < high ? guess : (low + high) / 2;
  }

  /** Finds the displacement and the flexibility with the present secant of the restrainer. */
  private void slide(double forceX, double forceY) {
    double compliance = 1 / (elastic + restraint);
    double share = elastic * compliance;
    double resistance = share * restraint + hardening;
    double driveX = share * forceX - resistance * committedSlipX;
    double driveY = share * forceY - resistance * committedSlipY;
    drive = Math.sqrt(driveX * driveX + driveY * driveY);
    x = compliance * forceX + share * committedSlipX;
    y = compliance * forceY + share * committedSlipY;
    double stuckX = x - committedX;
    double stuckY = y - committedY;
    if (frictionVaries) {
      readFriction(stuckX, stuckY);
      slipSetsSpeed = false;
    }
    if (drive > coefficient) {
      directionX = driveX / drive;
      directionY = driveY / drive;
      slip =
          frictionVaries
              ? slipAtItsOwnSpeed(stuckX, stuckY, share, resistance)
              : (drive - coefficient) / resistance;
      x += share * slip * directionX;
      y += share * slip * directionY;
    } else {
      slip = 0;
    }
    slidingFlexibility(flexibility, strengtheningX, strengtheningY);
  }

  /**
   * The slip at which the friction, at the speed that this slip gives, balances the drive.
   *
   * <p>In the step in which a stage turns back, a slip may cancel its elastic recovery, so that the
   * friction falls as the slip grows and there are several solutions. The speed is therefore never
   * taken below that without slip, which selects the solution that sticks.
   */
  private double slipAtItsOwnSpeed(double stuckX, double stuckY, double share, double resistance) {
    double low = Math.max(0, -2 * (stuckX * directionX + stuckY * directionY) / share);
    double atStuckSpeed = (drive - coefficient) / resistance;
    if (atStuckSpeed <= low) {
      return atStuckSpeed;
    }
    slipSetsSpeed = true;
    double high = 2 * drive / resistance;
    double trial = slip > low && slip < high ? slip : low;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      readFriction(stuckX + share * trial * directionX, stuckY + share * trial * directionY);
      double excess = drive - coefficient - resistance * trial;
      double change =
          excess
              / (resistance + share * (strengtheningX * directionX + strengtheningY * directionY));
      if (Math.abs(change) <= tolerance) {
        return trial + change;
      }
      low = excess > 0 ? trial : low;
      high = excess > 0 ? high : trial;
      trial = within(trial + change, low, high);
    }
    return trial;
  }

  private void readFriction(double movedX, double movedY) {
    double moved = Math.sqrt(movedX * movedX + movedY * movedY);
    coefficient = surface.coefficient(speedPerMovement * moved);
    double rate = moved > 0 ? surface.curve.slope * speedPerMovement / moved : 0;
    strengtheningX = rate * movedX;
    strengtheningY = rate * movedY;
  }

  /** The flexibility at a constant secant of the restrainer, for a gradient of the friction. */
  private void slidingFlexibility(PlaneMatrix matrix, double gradientX, double gradientY) {
    double compliance = 1 / (elastic + restraint);
    if (slip == 0) {
      matrix.setDiagonal(compliance);
      return;
    }
    double share = elastic * compliance;
    double turning = share * share * slip / drive;
    matrix.setDiagonal(compliance + turning);
    matrix.addProduct(-turning * directionX, -turning * directionY, directionX, directionY);
    double resistance = share * restraint + hardening;
    double frictionX = compliance * gradientX;
    double frictionY = compliance * gradientY;
    if (slipSetsSpeed) {
      resistance += share * (gradientX * directionX + gradientY * directionY);
      frictionX = gradientX * matrix.xx + gradientY * matrix.yx;
      frictionY = gradientX * matrix.xy + gradientY * matrix.yy;
    }
    double scale = share / resistance;
    matrix.addProduct(
        scale * directionX,
        scale * directionY,
        share * directionX - frictionX,
        share * directionY - frictionY);
  }

  /** Adds the growth of the restrainer's secant with the radius, by Sherman and Morrison. */
  private void addRestrainer(PlaneMatrix matrix) {
    double squared = x * x + y * y;
    double scale = -1 / (squared * Math.sqrt(squared) / (elastic * gap) + matrix.along(x, y));
    matrix.addProduct(
        scale * (matrix.xx * x + matrix.xy * y),
        scale * (matrix.yx * x + matrix.yy * y),
        x * matrix.xx + y * matrix.yx,
        x * matrix.xy + y * matrix.yy);
  }
}
