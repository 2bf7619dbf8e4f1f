package org.isoquake.engine.script.element.link;

import java.util.Arrays;
import java.util.List;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.engine.script.element.member.Gauge;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.law.uniaxial.UniaxialState;

/**
 * The shears and moments of a link's axial force, acting through its drift. It follows its own copy
 * of the axial material, so that a linear axial spring stays out of the iterations. As in OpenSees,
 * the stiffness ignores the change of the axial force.
 */
final class LinkPDelta extends Part {
  private final UniaxialState axial;
  private final double[] elongation;
  private final double[][] drifts = new double[2][];
  private final double[][] overturning = new double[2][];
  private final boolean[] sheared = new boolean[2];

  LinkPDelta(TwoNodeLink link, UniaxialLaw axialLaw) {
    super(
        Gauge.freedoms(
            link.ends(),
            List.of(
                Gauge.relative(link.axes(), 0),
                Gauge.relative(link.axes(), 1),
                Gauge.relative(link.axes(), 2),
                link.overturning(1),
                link.overturning(2))));
    axial = axialLaw.atRest();
    elongation = Gauge.relative(link.axes(), 0).on(freedoms);
    for (int i = 0; i < 2; i++) {
      drifts[i] = Gauge.relative(link.axes(), i + 1).on(freedoms);
      overturning[i] = link.overturning(i + 1).on(freedoms);
      sheared[i] = link.law(i + 1).isPresent();
    }
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    axial.follow(
        Gauge.read(elongation, displacements), Gauge.read(elongation, velocities), step.dt());
    Arrays.fill(force, 0);
    for (int i = 0; i < 2; i++) {
      // The force of OpenSees, unlike its stiffness, ignores a drift that no material resists.
      if (sheared[i]) {
        Gauge.spread(axial.stress * Gauge.read(drifts[i], displacements), overturning[i], force);
      }
    }
    return 0;
  }

  @Override
  public void stiffness(double[] matrix) {
    Arrays.fill(matrix, 0, force.length * force.length, 0);
    for (int i = 0; i < 2; i++) {
      Gauge.couple(axial.stress, overturning[i], drifts[i], matrix);
    }
  }

  @Override
  public void initialStiffness(double[] matrix) {
    Arrays.fill(matrix, 0, force.length * force.length, 0);
  }

  @Override
  public void commit() {
    axial.commit();
  }

  @Override
  public boolean loads(int entry) {
    return overturning[0][entry] != 0 || overturning[1][entry] != 0;
  }
}
