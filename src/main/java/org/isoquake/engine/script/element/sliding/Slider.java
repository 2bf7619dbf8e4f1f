package org.isoquake.engine.script.element.sliding;

import java.util.List;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.bearing.BearingAxes;
import org.isoquake.law.friction.FrictionModel;
import org.isoquake.law.uniaxial.UniaxialLaw;

/**
 * A bearing that slides on one surface at its first node: a friction pendulum (Zayas, Low and Mahin
 * 1990; Mosqueda, Whittaker and Fenves 2004), or a flat slider if the radius is infinite.
 *
 * @param stickingStiffness the shear stiffness before it slides
 * @param springs the materials for the axial force, and for each moment that the model has
 * @param rises whether sliding up the dish compresses the axial material
 * @param upliftFactor the tangent of a plane bearing in uplift, over the initial one
 */
public record Slider(
    FrictionModel friction,
    double radius,
    double stickingStiffness,
    List<UniaxialLaw> springs,
    BearingAxes axes,
    boolean rises,
    double upliftFactor,
    boolean takesRayleigh,
    double massAtEachEnd)
    implements Behaviour {
  @Override
  public List<Part> parts(MemberLoad load) {
    return List.of(new SliderPart(this));
  }
}
