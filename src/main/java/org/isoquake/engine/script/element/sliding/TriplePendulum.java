package org.isoquake.engine.script.element.sliding;

import java.util.List;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.law.friction.FrictionCurve;
import org.isoquake.law.friction.FrictionModel;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.structure.fem.Vector3;

/**
 * The triple friction pendulum of Dao, Ryan, Sato and Sasaki (2013), whose axis is the global z.
 *
 * @param stages the inner slider, and then the two outer surfaces
 * @param materials for the vertical force, and for the moments about x, y and z
 * @param weight the normal force that sets the initial stiffness
 * @param slidingDisplacement the displacement at which the inner slider starts to slide
 * @param upliftStiffness the vertical tangent during uplift, which gives no force
 * @param upliftForce the compression that remains during uplift
 * @param height the rise from the first node to the second
 */
public record TriplePendulum(
    List<Stage> stages,
    List<UniaxialLaw> materials,
    double weight,
    double slidingDisplacement,
    double upliftStiffness,
    double upliftForce,
    double height)
    implements Behaviour {

  /**
   * One of the pendulums in series.
   *
   * @param gap its displacement when it meets its restrainer
   * @param speedRatio the speed on its sliding surface over its own
   */
  public record Stage(FrictionModel friction, double length, double gap, double speedRatio) {}

  /**
   * The series model of Fenz and Constantinou (2008), from the effective radius and the
   * displacement capacity of the inner surfaces and of each outer one.
   */
  public static List<Stage> inSeries(
      List<FrictionModel> frictions, Vector3 radii, Vector3 capacities) {
    double inner = radii.x();
    double innerGap = 2 * (capacities.x() + capacities.z() * inner / radii.z());
    return List.of(
        new Stage(frictions.get(0), 2 * inner, innerGap, 0.5),
        outer(frictions.get(1), radii.y(), inner, capacities.y()),
        outer(frictions.get(2), radii.z(), inner, capacities.z()));
  }

  private static Stage outer(FrictionModel friction, double radius, double inner, double capacity) {
    double length = radius - inner;
    return new Stage(friction, length, capacity * length / radius, radius / length);
  }

  /** The horizontal stiffness before any surface slides, over the normal force. */
  public double stickingStiffness() {
    FrictionCurve inner = stages.get(0).friction().curve();
    inner.press(weight);
    return inner.coefficient(0) / slidingDisplacement;
  }

  @Override
  public List<Part> parts(MemberLoad load) {
    return List.of(new TriplePendulumPart(this));
  }

  /** OpenSees leaves this damping out of the element's tangent, but adds its force. */
  @Override
  public boolean takesRayleigh() {
    return true;
  }
}
