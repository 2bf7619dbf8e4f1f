package org.isoquake.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.isoquake.law.LaminatedPad;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Spring;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.FrameMesher;
import org.isoquake.structure.fem.RecordedBearing;
import org.isoquake.structure.fem.Strut;

/**
 * A gap between two nodes whose stiffness jumps when it opens or closes. Newmark's method takes the
 * force as linear over a step. Across such a jump that creates energy, unless the step is short
 * beside the period of the mass on the contact's stiffness.
 *
 * @param below a node of the model, or a level of a shear building, where -1 is the ground
 * @param direction 0 for x, 1 for y and 2 for the vertical
 * @param threshold the relative displacement beyond which the stiffness changes
 * @param parts how many equal parts a step is divided into while the contact is active
 */
public record Contact(
    ContactKind kind, int below, int above, int direction, double threshold, int parts) {
  /** How long steps stay divided after a contact, while the vibration that it excites dies out. */
  private static final double SETTLING_SECONDS = 0.5;

  /** Those of a run of a shear building. */
  public static List<Contact> of(Run run, ShearBuilding building) {
    List<Contact> contacts = new ArrayList<>();
    for (int place = 0; place < building.levels().size(); place++) {
      Level level = building.levels().get(place);
      for (Spring device : level.devices()) {
        if (device instanceof MoatWall wall) {
          contacts.add(
              new Contact(
                  ContactKind.IMPACT,
                  place - 1,
                  place,
                  0,
                  wall.gap(),
                  ContactKind.IMPACT.parts(run, level.mass(), wall.stiffness())));
        }
      }
    }
    return contacts;
  }

  /** Those of a run of a finite-element model. */
  public static List<Contact> of(Run run, FiniteElementModel model) {
    List<Contact> contacts = new ArrayList<>();
    for (RecordedBearing bearing : model.bearings()) {
      double opening = bearing.bearing().tensionCapacity() / bearing.verticalStiffness();
      if (Double.isFinite(opening)) {
        contacts.add(
            new Contact(
                ContactKind.UPLIFT,
                bearing.below(),
                bearing.above(),
                2,
                opening,
                ContactKind.UPLIFT.parts(
                    run, bearing.verticalMass(), bearing.verticalStiffness())));
      }
    }
    List<Strut> walls =
        model.elements(Strut.class).stream()
            .filter(strut -> strut.spring() instanceof MoatWall)
            .toList();
    for (Strut wall : walls) {
      // The whole floor strikes all the pieces that face the same way.
      double stiffness =
          walls.stream()
              .filter(piece -> piece.along().equals(wall.along()))
              .mapToDouble(piece -> ((MoatWall) piece.spring()).stiffness())
              .sum();
      double mass =
          model.mass(
              model.floors().stream()
                  .filter(floor -> floor.height() == 0)
                  .findFirst()
                  .orElseThrow());
      contacts.add(
          new Contact(
              ContactKind.IMPACT,
              wall.from(),
              wall.to(),
              wall.along().x() == 0 ? 1 : 0,
              ((MoatWall) wall.spring()).gap(),
              ContactKind.IMPACT.parts(run, mass, stiffness)));
    }
    return contacts;
  }

  /** Whether a building has any. */
  public static boolean possible(Building building) {
    if (building instanceof Frame frame) {
      return frame.moatGap().isPresent()
          || frame.bearings().stream()
              .anyMatch(bearing -> Double.isFinite(bearing.bearing().tensionCapacity()));
    }
    return building instanceof ShearBuilding shear
        && !shear.further(ResponseKind.MOAT_FORCE).isEmpty();
  }

  /** Whether an outcome shows that no step of its run needed to be divided. */
  public static boolean avoided(Run run, Outcome outcome) {
    Building building = run.building();
    if (!possible(building)
        || (building instanceof Frame frame
                ? of(run, FrameMesher.mesh(frame))
                : of(run, (ShearBuilding) building))
            .stream().allMatch(contact -> contact.parts == 1)) {
      return true;
    } else if (outcome.status() != Status.COMPLETED) {
      return false;
    }
    List<Demand> demands = building.demands();
    ToDoubleBiFunction<ResponseKind, Integer> peak =
        (kind, number) ->
            outcome.values()[demands.indexOf(new Demand(kind, number, StoreyPosition.ISOLATION))];
    if (building instanceof ShearBuilding shear) {
      return of(run, shear).stream()
          .allMatch(
              wall ->
                  peak.applyAsDouble(
                          ResponseKind.ISOLATOR_DISPLACEMENT,
                          shear.levels().get(wall.above).number())
                      < wall.threshold);
    }
    Frame frame = (Frame) building;
    double gap = frame.moatGap().orElse(Double.POSITIVE_INFINITY);
    for (int number = 1; number <= frame.bearings().size(); number++) {
      FrameLevel.Support bearing = frame.bearings().get(number - 1);
      double displacement = peak.applyAsDouble(ResponseKind.BEARING_DISPLACEMENT, number);
      double softening =
          1
              + bearing.bearing().law().pad().map(LaminatedPad::sway).orElse(0.0)
                  * displacement
                  * displacement;
      // OpenSees leaves a compression of 0.1 N in a lifted triple pendulum.
      if (displacement >= gap
          || softening * peak.applyAsDouble(ResponseKind.BEARING_TENSION, number)
              > bearing.bearing().tensionCapacity() - 1) {
        return false;
      }
    }
    return true;
  }

  /** For how many whole steps of a run the steps stay divided. */
  public static int settlingSteps(Run run) {
    return (int) Math.ceil(SETTLING_SECONDS / run.timeStep() - 1e-9);
  }
}
