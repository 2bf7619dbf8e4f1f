package org.isoquake.engine.script.solver;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.engine.algebra.SparseMatrix;
import org.isoquake.engine.script.element.ScriptElement;
import org.isoquake.engine.script.element.Step;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Freedom;

/**
 * Reads what OpenSees's recorders would write. Each gauge is asked for before the analysis starts,
 * and then reads the last committed step. Nodes are named by their places in the model.
 */
public final class Gauges {
  private static final Set<List<String>> GLOBAL_FORCE =
      Set.of(List.of("force"), List.of("forces"), List.of("globalForce"), List.of("globalForces"));

  private final FiniteElementModel model;
  private final List<PlacedPart> parts;
  private final SparseMatrix freedoms;
  private final Condensation condensation;
  private final double[] masses;
  private final Map<Integer, Integer> places = new LinkedHashMap<>();
  private final Set<PlacedPart> linearParts = new LinkedHashSet<>();
  private final double[] ground = new double[6];
  private NodalMotion motion;
  private List<MovingPart> updated = List.of();
  private int[] found = {};

  Gauges(
      FiniteElementModel model,
      List<PlacedPart> parts,
      SparseMatrix freedoms,
      Condensation condensation) {
    this.model = model;
    this.parts = parts;
    this.freedoms = freedoms;
    this.condensation = condensation;
    masses = LinearSystem.masses(model, node -> 1, Gauges::recordedShare);
    motion = new NodalMotion(IntStream.empty(), freedoms, condensation);
  }

  /** Relative to the ground. */
  public DoubleSupplier displacement(int node, int freedom) {
    int place = place(node, freedom);
    return () -> motion.displacements[found[place]];
  }

  /** Relative to the ground. */
  public DoubleSupplier velocity(int node, int freedom) {
    int place = place(node, freedom);
    return () -> motion.velocities[found[place]];
  }

  /** With the acceleration of the ground. */
  public DoubleSupplier acceleration(int node, int freedom) {
    int place = place(node, freedom);
    return () -> motion.accelerations[found[place]] + ground[freedom];
  }

  /** As in OpenSees, it has no Rayleigh damping force, and no force of a multi-point constraint. */
  public DoubleSupplier reaction(int node, int freedom) {
    int nodal = 6 * node + freedom;
    DoubleSupplier resisting = force(parts, nodal);
    double load = model.nodes().get(node).loads().of(Freedom.SPATIAL.get(freedom));
    return () -> resisting.getAsDouble() - load + masses[nodal] * ground[freedom];
  }

  /** The numbers that an element gives for a recorder's words, if it knows them. */
  public Optional<Supplier<double[]>> response(ScriptElement element, List<String> words) {
    List<PlacedPart> own =
        parts.stream().filter(placed -> placed.element().tag() == element.tag()).toList();
    own.stream().filter(placed -> placed.part().linear()).forEach(linearParts::add);
    if (!GLOBAL_FORCE.contains(words)) {
      return own.stream().flatMap(placed -> placed.part().response(words).stream()).findFirst();
    }
    DoubleSupplier[] forces =
        IntStream.of(element.ends().freedoms())
            .mapToObj(i -> endForce(element, own, i))
            .toArray(DoubleSupplier[]::new);
    return Optional.of(() -> read(forces));
  }

  /** The readings of several gauges. */
  public static double[] read(DoubleSupplier[] gauges) {
    double[] values = new double[gauges.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = gauges[i].getAsDouble();
    }
    return values;
  }

  /** Ends the asking for gauges. */
  void connect() {
    int[] wanted = places.keySet().stream().mapToInt(Integer::intValue).toArray();
    motion =
        new NodalMotion(
            IntStream.concat(
                IntStream.of(wanted),
                linearParts.stream().flatMapToInt(placed -> IntStream.of(placed.nodal()))),
            freedoms,
            condensation);
    found = motion.places(wanted);
    updated = linearParts.stream().map(placed -> new MovingPart(placed, motion)).toList();
  }

  /** Follows a step that has been committed. */
  void follow(double[] displacements, Step step, double[] groundAcceleration) {
    motion.follow(displacements, step);
    motion.commit();
    System.arraycopy(groundAcceleration, 0, ground, 0, 3);
    for (MovingPart part : updated) {
      part.update(motion, step);
    }
  }

  private int place(int node, int freedom) {
    return places.computeIfAbsent(6 * node + freedom, added -> places.size());
  }

  private static double recordedShare(ScriptElement element) {
    return element.behaviour().recordsGroundInertia() ? 1 : 0;
  }

  private DoubleSupplier endForce(ScriptElement element, List<PlacedPart> own, int freedom) {
    DoubleSupplier resisting =
        force(own, 6 * (freedom < 6 ? element.from() : element.to()) + freedom % 6);
    double mass = recordedShare(element) * element.behaviour().massAtEachEnd();
    return () -> resisting.getAsDouble() + mass * ground[freedom % 6];
  }

  private DoubleSupplier force(List<PlacedPart> among, int nodal) {
    List<PlacedPart> attached =
        among.stream().filter(placed -> ArrayUtils.contains(placed.nodal(), nodal)).toList();
    attached.stream().filter(placed -> placed.part().linear()).forEach(linearParts::add);
    double[][] forces =
        attached.stream().map(placed -> placed.part().force).toArray(double[][]::new);
    int[] entries =
        attached.stream().mapToInt(placed -> ArrayUtils.indexOf(placed.nodal(), nodal)).toArray();
    return () -> {
      double sum = 0;
      for (int i = 0; i < entries.length; i++) {
        sum += forces[i][entries[i]];
      }
      return sum;
    };
  }
}
