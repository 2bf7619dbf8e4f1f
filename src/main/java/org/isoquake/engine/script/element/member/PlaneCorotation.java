package org.isoquake.engine.script.element.member;

import java.util.List;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.structure.fem.Vector3;

/**
 * A basic system that follows the chord of a member in one plane (Crisfield 1991).
 *
 * <p>It also stands in for {@link SpatialCorotation} in a three-dimensional model that is held in a
 * plane. The axes of that system are not quite orthogonal, which takes an eighth of the cube of the
 * mean end rotation from both end rotations.
 */
final class PlaneCorotation extends Corotation {
  private final int firstMoment;
  private final double sense;
  private final double cubicTerm;
  private final double[] along;
  private final double[] across;
  private final double[] firstTurn;
  private final double[] secondTurn;
  private final double[][] derivatives;
  private final double[] sway;
  private final double[] meanTurn;
  private double cosine = 1;
  private double sine;
  private double perChord;
  private double meanRotation;

  /** A member that deflects along local y (1) or local z (2). */
  PlaneCorotation(Span span, int deflection) {
    super(span, Gauge.freedoms(span.ends(), movements(span, deflection)));
    firstMoment = 2 * deflection - 1;
    sense = deflection == 1 ? 1 : -1;
    cubicTerm = span.spatial() ? 1.0 / 8 : 0;
    List<Gauge> movements = movements(span, deflection);
    int[] freedoms = Gauge.freedoms(span.ends(), movements);
    along = movements.get(0).on(freedoms);
    across = movements.get(1).on(freedoms);
    firstTurn = movements.get(2).on(freedoms);
    secondTurn = movements.get(3).on(freedoms);
    derivatives = new double[undeformed.length][freedoms.length];
    sway = new double[freedoms.length];
    meanTurn = new double[freedoms.length];
    perChord = 1 / length;
  }

  private static List<Gauge> movements(Span span, int deflection) {
    Vector3 normal = span.axes().x().cross(span.axes().axis(deflection));
    return List.of(
        span.drift(0),
        span.drift(deflection),
        Gauge.rotation(0, normal),
        Gauge.rotation(1, normal));
  }

  @Override
  public void deform(double[] displacements, double[] deformations) {
    double stretch = 0;
    double drift = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < along.length; i++) {
      stretch += along[i] * displacements[i];
      drift += across[i] * displacements[i];
      first += firstTurn[i] * displacements[i];
      second += secondTurn[i] * displacements[i];
    }
    double projection = length + stretch;
    double chord = Math.sqrt(projection * projection + drift * drift);
    perChord = 1 / chord;
    cosine = projection * perChord;
    sine = drift * perChord;
    double chordRotation = Angles.direction(projection, drift);
    meanRotation = (first + second) / 2 - chordRotation;
    double rigid = chordRotation + cubicTerm * meanRotation * meanRotation * meanRotation;
    // This form of the elongation loses no digits to the length.
    deformations[0] = (stretch * (length + projection) + drift * drift) / (chord + length);
    deformations[firstMoment] = sense * (first - rigid);
    deformations[firstMoment + 1] = sense * (second - rigid);
  }

  @Override
  void rates(double[] velocities, double[] rates) {
    double stretch = 0;
    double drift = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < along.length; i++) {
      stretch += along[i] * velocities[i];
      drift += across[i] * velocities[i];
      first += firstTurn[i] * velocities[i];
      second += secondTurn[i] * velocities[i];
    }
    double chordSpin = (cosine * drift - sine * stretch) * perChord;
    double meanSpin = (first + second) / 2 - chordSpin;
    double rigid = chordSpin + 3 * cubicTerm * meanRotation * meanRotation * meanSpin;
    rates[0] = cosine * stretch + sine * drift;
    rates[firstMoment] = sense * (first - rigid);
    rates[firstMoment + 1] = sense * (second - rigid);
  }

  @Override
  public void nodalForces(
      double[] basicForces, MemberLoad load, double loadFactor, double[] forces) {
    double sum = basicForces[firstMoment] + basicForces[firstMoment + 1];
    double relief = 1.5 * cubicTerm * meanRotation * meanRotation * sum;
    double first = sense * (basicForces[firstMoment] - relief);
    double second = sense * (basicForces[firstMoment + 1] - relief);
    double shear = (first + second) * perChord;
    double pull = basicForces[0] * cosine + shear * sine;
    double push = basicForces[0] * sine - shear * cosine;
    for (int i = 0; i < along.length; i++) {
      forces[i] =
          pull * along[i] + push * across[i] + first * firstTurn[i] + second * secondTurn[i];
    }
    supports.add(load, loadFactor, forces);
  }

  @Override
  public void stiffness(double[] basicStiffness, double[] basicForces, double[] matrix) {
    double[] elongation = derivatives[0];
    for (int i = 0; i < along.length; i++) {
      elongation[i] = cosine * along[i] + sine * across[i];
      sway[i] = (cosine * across[i] - sine * along[i]) * perChord;
      meanTurn[i] = (firstTurn[i] + secondTurn[i]) / 2 - sway[i];
      double rigid = sway[i] + 3 * cubicTerm * meanRotation * meanRotation * meanTurn[i];
      derivatives[firstMoment][i] = sense * (firstTurn[i] - rigid);
      derivatives[firstMoment + 1][i] = sense * (secondTurn[i] - rigid);
    }
    Gauge.transform(basicStiffness, derivatives, matrix);
    double moments = sense * (basicForces[firstMoment] + basicForces[firstMoment + 1]);
    Gauge.couple(basicForces[0] / perChord, sway, sway, matrix);
    Gauge.coupleBothWays(moments * perChord, elongation, sway, matrix);
    Gauge.couple(-6 * cubicTerm * meanRotation * moments, meanTurn, meanTurn, matrix);
  }
}
