package org.isoquake.structure.fem;

import java.util.List;
import java.util.stream.Stream;
import org.isoquake.law.Spring;

/**
 * In plan, about where a level's stiffness lies, and the centre of all the mass that it carries,
 * whose offset twists it.
 */
public record Centres(Vector3 mass, Vector3 stiffness) {
  // Bearings count with their secant stiffness at this displacement.
  private static final double DISPLACEMENT = 0.2;

  /** Columns count as fixed at both ends and uncracked, and braces and walls by their diagonals. */
  public static Centres of(FiniteElementModel mesh, RecordedFloor floor, double[] bearingLoads) {
    Mean[] means = Stream.generate(Mean::new).limit(4).toArray(Mean[]::new);
    for (RecordedFloor carried :
        mesh.floors().subList(mesh.floors().indexOf(floor), mesh.floors().size())) {
      for (int node : carried.nodes()) {
        Node loaded = mesh.nodes().get(node);
        means[0].add(loaded.place().x(), loaded.mass());
        means[1].add(loaded.place().y(), loaded.mass());
      }
    }
    for (Member member : floor.height() > 0 ? mesh.members() : List.<Member>of()) {
      Vector3 chord = mesh.chord(member);
      if (member.level() == floor.number() && chord.z() != 0) {
        Vector3 at = mesh.nodes().get(member.to()).place();
        double cube = Math.pow(chord.length(), 3);
        Section section = member.section();
        means[2].add(
            at.x(),
            (section.axialRigidity() * chord.y() * chord.y() + 12 * section.flexuralRigidity(false))
                / cube);
        means[3].add(
            at.y(),
            (section.axialRigidity() * chord.x() * chord.x() + 12 * section.flexuralRigidity(true))
                / cube);
      }
    }
    for (int b = 0; floor.height() == 0 && b < bearingLoads.length; b++) {
      Spring spring = Spring.equivalent(mesh.bearings().get(b).bearing().springs(bearingLoads[b]));
      Vector3 at = mesh.nodes().get(mesh.bearings().get(b).above()).place();
      means[2].add(
          at.x(), spring.postYieldStiffness() + spring.characteristicStrength() / DISPLACEMENT);
      means[3].add(
          at.y(), spring.postYieldStiffness() + spring.characteristicStrength() / DISPLACEMENT);
    }
    return new Centres(
        new Vector3(means[0].value(), means[1].value(), 0),
        new Vector3(means[2].value(), means[3].value(), 0));
  }

  private static final class Mean {
    private double sum;
    private double weights;

    void add(double value, double weight) {
      sum += value * weight;
      weights += weight;
    }

    double value() {
      return sum / weights;
    }
  }
}
