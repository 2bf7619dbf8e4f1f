package org.isoquake.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.RecordedBearing;
import org.isoquake.structure.fem.Strut;
import org.isoquake.structure.fem.Vector3;

/**
 * Load-dependent Ritz vectors (Wilson, Yuan and Dickens 1982): a frame's deflections under the
 * loads that the excitation and its bearings put on it, orthonormal in its stiffness under gravity.
 */
final class RitzVectors {
  /** A shape is dropped when the others hold all but this fraction of its energy. */
  private static final double NEW = 1e-4;

  private static final int MOST_PROFILES = 12;
  private static final int MOST_KINDS = 6;
  private static final int INERTIA_PASSES = 2;

  private final Equilibrium statics;
  private final Assembly frame;
  private final FiniteElementModel model;
  private final int unknowns;
  private final Vector3 centre;
  private final List<double[]> shapes = new ArrayList<>();
  private final List<double[]> forces = new ArrayList<>();

  /** Starts from shapes that are orthonormal already. */
  RitzVectors(Equilibrium statics, List<double[]> known) {
    this.statics = statics;
    frame = statics.frame;
    model = frame.model;
    unknowns = frame.numbering.unknowns();
    centre = new Vector3(mean(Vector3::x), mean(Vector3::y), 0);
    statics.retune();
    for (double[] shape : known) {
      shapes.add(shape);
      forces.add(holding(shape));
    }
  }

  List<double[]> all() {
    return List.copyOf(shapes);
  }

  /** Adds those that any run needs. */
  RitzVectors addUsual() {
    int ways = model.spatial() ? 3 : 1;
    BitSet carried = carried();
    List<double[]> sways = new ArrayList<>();
    for (int way = 0; way < ways; way++) {
      add(inPlan(way, node -> carried.get(node) ? 1 : 0));
      sways.add(addDeflection(inertia(inPlan(way, node -> 1))));
    }
    int[] floors = new int[model.nodes().size()];
    int count = model.floors().size();
    for (int f = 0; f < count; f++) {
      for (int node : model.floors().get(f).nodes()) {
        floors[node] = f;
      }
    }
    for (int profile = 1; profile < Math.min(MOST_PROFILES, count); profile++) {
      double wave = Math.PI * profile / count;
      for (int way = 0; way < ways; way++) {
        addDeflection(inertia(inPlan(way, node -> Math.cos(wave * (floors[node] + 0.5)))));
      }
    }
    List<double[]> moving = new ArrayList<>(sways);
    for (ToDoubleFunction<Vector3> lift :
        List.<ToDoubleFunction<Vector3>>of(place -> 1, Vector3::x, Vector3::y)) {
      double[] up = frame.vector();
      for (int node = 0; node < floors.length; node++) {
        up[frame.numbering.place(node, Numbering.Z)] = lift.applyAsDouble(place(node));
      }
      moving.add(addDeflection(inertia(up)));
    }
    addOfBearings(sways.subList(0, model.directions()), ways);
    addOfStruts();
    for (int pass = 0; pass < INERTIA_PASSES; pass++) {
      for (int i = 0; i < moving.size(); i++) {
        moving.set(i, addDeflection(inertia(moving.get(i))));
      }
    }
    return this;
  }

  /** Adds the deflection under these loads, and gives it. */
  double[] addDeflection(double[] loads) {
    double[] shape = frame.vector();
    double size = Vectors.norm(loads, unknowns);
    if (size > 0) {
      Vectors.scale(frame.weight / size, loads, unknowns);
      statics.tangent.solve(loads, shape, 1e-8 * frame.weight);
      add(shape.clone());
    }
    return shape;
  }

  /**
   * Shears and P-Delta moments that follow the bearings' loads, their changes in a sway, and their
   * kinds.
   */
  private void addOfBearings(List<double[]> sways, int ways) {
    List<RecordedBearing> mounts = model.bearings();
    List<double[]> loads = new ArrayList<>(List.of(frame.axialForces()));
    for (double[] sway : sways) {
      loads.add(
          mounts.stream()
              .mapToDouble(
                  mount ->
                      mount.links().get(0).verticalStiffness()
                          * (sway[frame.numbering.place(mount.above(), Numbering.Z)]
                              - sway[frame.numbering.place(mount.below(), Numbering.Z)]))
              .toArray());
    }
    List<double[]> shears = new ArrayList<>(loads);
    mounts.stream()
        .map(RecordedBearing::bearing)
        .distinct()
        .limit(MOST_KINDS)
        .forEach(
            law ->
                shears.add(
                    mounts.stream()
                        .mapToDouble(mount -> mount.bearing().equals(law) ? 1 : 0)
                        .toArray()));
    for (int way = 0; way < ways; way++) {
      for (double[] weights : loads.subList(0, way < 2 ? loads.size() : 1)) {
        addDeflection(onBearings(weights, way, true));
      }
      for (double[] weights : shears) {
        addDeflection(onBearings(weights, way, false));
      }
    }
  }

  private double[] onBearings(double[] weights, int way, boolean moments) {
    double[] loads = frame.vector();
    for (int b = 0; b < weights.length; b++) {
      RecordedBearing mount = model.bearings().get(b);
      Vector3 along = along(way, mount.above());
      for (int node : new int[] {mount.below(), mount.above()}) {
        double weight = moments || node == mount.above() ? weights[b] : -weights[b];
        loads[frame.numbering.place(node, moments ? Numbering.TURN_Y : Numbering.X)] +=
            weight * along.x();
        loads[frame.numbering.place(node, moments ? Numbering.TURN_X : Numbering.Y)] +=
            (moments ? -weight : weight) * along.y();
      }
    }
    return loads;
  }

  /** Those that lie alike on one level push together. */
  private void addOfStruts() {
    Map<List<Object>, double[]> groups = new LinkedHashMap<>();
    for (Strut strut : model.elements(Strut.class)) {
      double[] loads =
          groups.computeIfAbsent(
              List.of(strut.along(), strut.spring(), place(strut.to()).z()), key -> frame.vector());
      new StrutElement(strut, frame.numbering).push(loads, 1);
    }
    groups.values().forEach(this::addDeflection);
  }

  private void add(double[] shape) {
    Arrays.fill(shape, unknowns, shape.length, 0);
    frame.constraints.spread(shape);
    double whole = Vectors.dot(shape, holding(shape), unknowns);
    for (int pass = 0; pass < 2; pass++) {
      for (int s = 0; s < shapes.size(); s++) {
        Vectors.add(-Vectors.dot(forces.get(s), shape, unknowns), shapes.get(s), shape, unknowns);
      }
    }
    double[] force = holding(shape);
    double left = Vectors.dot(shape, force, unknowns);
    if (whole > 0 && left > NEW * whole) {
      Vectors.scale(1 / Math.sqrt(left), shape, unknowns);
      Vectors.scale(1 / Math.sqrt(left), force, unknowns);
      shapes.add(shape);
      forces.add(force);
    }
  }

  private double[] holding(double[] shape) {
    double[] force = frame.vector();
    frame.members.stiffen(shape, force);
    frame.stiffenSupports(shape, force, false);
    return force;
  }

  private double[] inertia(double[] movement) {
    return MathArrays.ebeMultiply(frame.masses, movement);
  }

  /** A movement along x (0), along y (1) or about the vertical (2), with a weight for each node. */
  private double[] inPlan(int way, IntToDoubleFunction weight) {
    double[] movement = frame.vector();
    for (int node = 0; node < model.nodes().size(); node++) {
      Vector3 along = along(way, node);
      movement[frame.numbering.place(node, Numbering.X)] = weight.applyAsDouble(node) * along.x();
      movement[frame.numbering.place(node, Numbering.Y)] = weight.applyAsDouble(node) * along.y();
      movement[frame.numbering.place(node, Numbering.TURN_Z)] =
          way == 2 ? weight.applyAsDouble(node) : 0;
    }
    return movement;
  }

  private Vector3 along(int way, int node) {
    return way == 0 ? Vector3.X : way == 1 ? Vector3.Y : Vector3.Z.cross(place(node));
  }

  private Vector3 place(int node) {
    return model.nodes().get(node).place().minus(centre);
  }

  private double mean(ToDoubleFunction<Vector3> coordinate) {
    return model.nodes().stream().map(Node::place).mapToDouble(coordinate).average().orElseThrow();
  }

  /** The nodes that stand on the bearings. */
  private BitSet carried() {
    BitSet nodes = new BitSet();
    model.bearings().forEach(mount -> nodes.set(mount.above()));
    List<Member> members = model.members();
    for (int before = 0; nodes.cardinality() > before; ) {
      before = nodes.cardinality();
      for (Member member : members) {
        if (nodes.get(member.from()) || nodes.get(member.to())) {
          nodes.set(member.from());
          nodes.set(member.to());
        }
      }
    }
    return nodes;
  }
}
