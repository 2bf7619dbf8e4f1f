package org.isoquake.engine.fem;

import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ObjectUtils;
import org.isoquake.law.LawState;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.Member;

/** A model's elements and its displacements, in a trial state and a committed one. */
final class Assembly {
  final FiniteElementModel model;
  final Numbering numbering;
  final Constraints constraints;
  final Members members;

  /** The elements other than the members. A reduced model keeps their laws. */
  final Element[] supports;

  /** The links of each recorded bearing. */
  final BearingElement[][] bearings;

  final double weight;
  final double[] masses;

  /** The static loads at the nodes, with the ends' shares of the members' loads. */
  final double[] gravity;

  final double[] displacements;
  final double[] committed;

  /** As of the last commit. */
  final double[] velocities;

  /** The fraction of the members' loads that acts. */
  double loadFactor;

  /** Two over the length of the step, or zero in a static one. */
  double perHalfStep;

  private final Element[] elements;

  Assembly(FiniteElementModel model, Lanes lanes) {
    this(model, new Numbering(model), model.members(), lanes);
  }

  /** With only some of the model's members. */
  Assembly(FiniteElementModel model, Numbering numbering, List<Member> included, Lanes lanes) {
    this.model = model;
    this.numbering = numbering;
    constraints = new Constraints(model, numbering);
    weight = model.weight();
    masses = vector();
    gravity = vector();
    displacements = vector();
    committed = vector();
    velocities = vector();
    for (int node = 0; node < model.nodes().size(); node++) {
      for (Freedom freedom : model.freedoms()) {
        masses[numbering.place(node, freedom)] = model.nodes().get(node).masses().of(freedom);
        gravity[numbering.place(node, freedom)] = model.nodes().get(node).loads().of(freedom);
      }
    }
    for (Member member : included) {
      double half = member.load() * model.chord(member).length() / 2;
      for (int end : new int[] {member.from(), member.to()}) {
        gravity[numbering.place(end, Numbering.X)] -= half * member.depth().x();
        gravity[numbering.place(end, Numbering.Y)] -= half * member.depth().y();
        gravity[numbering.place(end, Numbering.Z)] -= half * member.depth().z();
      }
    }
    members = new Members(model, included, numbering, lanes);
    Map<Integer, Element> byTag = new LinkedHashMap<>();
    model.elements().stream()
        .filter(element -> !(element instanceof Member))
        .forEach(element -> byTag.put(element.tag(), Element.of(element, numbering)));
    supports = byTag.values().toArray(Element[]::new);
    elements = ArrayUtils.insert(0, supports, members);
    bearings =
        model.bearings().stream()
            .map(
                bearing ->
                    bearing.links().stream()
                        .map(link -> (BearingElement) byTag.get(link.tag()))
                        .toArray(BearingElement[]::new))
            .toArray(BearingElement[][]::new);
  }

  /** The length of the step, or zero in a static one. */
  double step() {
    return perHalfStep == 0 ? 0 : 2 / perHalfStep;
  }

  /** A vector of zeros. */
  double[] vector() {
    return new double[numbering.size()];
  }

  /** A bearing's force along x (0), y (1) or z (2), with tension positive. */
  double bearingForce(int bearing, int direction) {
    double sum = 0;
    for (BearingElement link : bearings[bearing]) {
      sum += direction == 0 ? link.law.fx() : direction == 1 ? link.law.fy() : link.law.axial();
    }
    return sum;
  }

  double[] axialForces() {
    return IntStream.range(0, bearings.length)
        .mapToDouble(bearing -> bearingForce(bearing, Numbering.Z))
        .toArray();
  }

  /** Whether the state of any bearing's law passes a test. */
  boolean anyBearing(Predicate<LawState> test) {
    for (BearingElement[] links : bearings) {
      for (BearingElement link : links) {
        if (test.test(link.law)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Takes a Newton step.
   *
   * @return the work, on the step, of the forces that the sections lacked before it
   */
  double move(double[] step) {
    Vectors.add(1, step, displacements, numbering.unknowns());
    double work = members.aim(displacements);
    evaluate();
    return work;
  }

  /** Goes on by a multiple of the last step, or back. */
  void slide(double[] step, double multiple) {
    Vectors.add(multiple, step, displacements, numbering.unknowns());
    members.slide(multiple);
    evaluate();
  }

  /** Brings the elements' forces and tangents up to date. */
  void evaluate() {
    for (Element element : elements) {
      element.update(this);
    }
  }

  /**
   * Adds the elements' forces to y, with damping for velocities that are multiplied by the factor
   * on stiffness.
   */
  void resist(double[] dampedVelocities, double[] y) {
    for (Element element : elements) {
      element.resist(dampedVelocities, y);
    }
  }

  /** The energy that the trial step creates at the contacts. */
  double createdEnergy() {
    double created = 0;
    for (Element element : elements) {
      created += element.createdEnergy(this);
    }
    return created;
  }

  /** A node's displacement along x (0), y (1) or z (2). */
  double displacement(int node, int direction) {
    return displacements[numbering.place(node, direction)];
  }

  void commit() {
    System.arraycopy(displacements, 0, committed, 0, committed.length);
    for (Element element : elements) {
      element.commit();
    }
  }

  void revert() {
    System.arraycopy(committed, 0, displacements, 0, committed.length);
    for (Element element : elements) {
      element.revert();
    }
    evaluate();
  }

  /**
   * Adds the tangent of the supports, times x, to y; if {@code whole}, its unsymmetric part too.
   */
  void stiffenSupports(double[] x, double[] y, boolean whole) {
    for (Element support : supports) {
      support.stiffen(x, y);
      if (whole) {
        support.stiffenUnsymmetric(x, y);
      }
    }
  }

  /** The whole symmetric tangent, in parts. */
  List<Stencil> stencils() {
    return Stream.of(elements).<Stencil>flatMap(element -> element.stencils().stream()).toList();
  }

  /** A copy of the committed state, with the members' or without. */
  List<Object> save(boolean withMembers) {
    return committedState(withMembers ? elements : supports).stream()
        .map(ObjectUtils::clone)
        .toList();
  }

  /** Takes on a saved state of a like assembly, under its whole load. */
  void restore(List<Object> saved) {
    List<Object> arrays = committedState(elements);
    for (int i = 0; i < arrays.size(); i++) {
      System.arraycopy(saved.get(i), 0, arrays.get(i), 0, Array.getLength(arrays.get(i)));
    }
    loadFactor = 1;
    revert();
    commit();
  }

  private List<Object> committedState(Element[] chosen) {
    return Stream.concat(
            Stream.<Object>of((Object) committed),
            Stream.of(chosen).flatMap(element -> element.committedState().stream()))
        .toList();
  }
}
