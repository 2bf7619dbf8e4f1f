package org.isoquake.engine.script.element.sliding;

/**
 * The horizontal response of a triple pendulum, with its force divided by the normal force.
 * Newton's method finds the one force under which the stages' displacements add up to the
 * bearing's. It starts from the last trial, so one pass is usually enough in a plane.
 */
final class PendulumSeries {
  private static final int MOST_ITERATIONS = 40;

  /** The error that is allowed in the displacement, over the displacement at which it slides. */
  private static final double PRECISION = 1e-8;

  final PendulumStage[] stages;
  double forceX;
  double forceY;

  private final double tolerance;
  private final PlaneMatrix flexibility = new PlaneMatrix();
  private final PlaneMatrix stiffness = new PlaneMatrix();
  private final PlaneMatrix ofStage = new PlaneMatrix();

  /** The sum of the stages' displacements under the present force. */
  private double reachedX;

  private double reachedY;
  private double trialX;
  private double trialY;
  private double committedX;
  private double committedY;
  private double committedForceX;
  private double committedForceY;

  /** Whether the stages have been loaded since the last commit. */
  private boolean moved;

  PendulumSeries(TriplePendulum bearing) {
    tolerance = PRECISION * bearing.slidingDisplacement();
    double elastic = 3 * bearing.stickingStiffness();
    stages =
        bearing.stages().stream()
            .map(
                stage ->
                    new PendulumStage(
                        stage.friction(),
                        elastic,
                        stage.length(),
                        stage.gap(),
                        stage.speedRatio(),
                        tolerance / 100))
            .toArray(PendulumStage[]::new);
    stiffness.setDiagonal(bearing.stickingStiffness());
  }

  /** Finds the force at a trial displacement, and says whether there is one. */
  boolean moveTo(double x, double y, double normalForce, double inverseDt) {
    for (PendulumStage stage : stages) {
      stage.press(normalForce, inverseDt);
    }
    // As in OpenSees, a bearing that has not moved keeps its force and its tangent.
    if (!moved && x == committedX && y == committedY) {
      return true;
    }
    moved = true;
    trialX = x;
    trialY = y;
    double missX = x - reachedX;
    double missY = y - reachedY;
    if (solveFrom(
        forceX + stiffness.xx * missX + stiffness.xy * missY,
        forceY + stiffness.yx * missX + stiffness.yy * missY)) {
      return true;
    }
    if (solveFrom(committedForceX, committedForceY)) {
      return true;
    }
    // Friction that weakens with speed, as some models do near uplift, may have no solution.
    for (PendulumStage stage : stages) {
      stage.holdFriction();
    }
    return solveFrom(committedForceX, committedForceY);
  }

  /** Overwrites a matrix with the tangent that OpenSees has. */
  void tangent(PlaneMatrix matrix) {
    flexibility.setDiagonal(0);
    for (PendulumStage stage : stages) {
      stage.flexibilityAtConstantFriction(ofStage);
      flexibility.add(ofStage);
    }
    matrix.setInverse(flexibility);
  }

  void commit() {
    if (moved) {
      for (PendulumStage stage : stages) {
        stage.commit();
      }
      committedX = trialX;
      committedY = trialY;
      committedForceX = forceX;
      committedForceY = forceY;
      moved = false;
    }
  }

  private boolean solveFrom(double startX, double startY) {
    double allowed = tolerance + 1e-13 * (Math.abs(trialX) + Math.abs(trialY));
    load(startX, startY);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      stiffness.setInverse(flexibility);
      double missX = trialX - reachedX;
      double missY = trialY - reachedY;
      if (Math.abs(missX) + Math.abs(missY) <= allowed) {
        return true;
      }
      advance(
          stiffness.xx * missX + stiffness.xy * missY, stiffness.yx * missX + stiffness.yy * missY);
    }
    return false;
  }

  /** Changes the force, by less than asked if the displacement would go far beyond its target. */
  private void advance(double changeX, double changeY) {
    double startX = forceX;
    double startY = forceY;
    double enough = shortfall(changeX, changeY) / 2;
    double low = 0;
    double high = 1;
    double fraction = 1;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      load(startX + fraction * changeX, startY + fraction * changeY);
      double left = shortfall(changeX, changeY);
      if (enough <= 0 || (left >= -enough && (i == 0 || left <= enough))) {
        return;
      }
      low = left > 0 ? fraction : low;
      high = left > 0 ? high : fraction;
      fraction =
          PendulumStage.within(fraction + left / flexibility.along(changeX, changeY), low, high);
    }
  }

  private double shortfall(double alongX, double alongY) {
    return (trialX - reachedX) * alongX + (trialY - reachedY) * alongY;
  }

  private void load(double x, double y) {
    forceX = x;
    forceY = y;
    reachedX = 0;
    reachedY = 0;
    flexibility.setDiagonal(0);
    for (PendulumStage stage : stages) {
      stage.load(x, y);
      reachedX += stage.x;
      reachedY += stage.y;
      flexibility.add(stage.flexibility);
    }
  }
}
