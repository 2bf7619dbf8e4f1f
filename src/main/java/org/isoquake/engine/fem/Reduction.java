package org.isoquake.engine.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.fem.FiniteElementModel;

/** A frame's masses and members in the space of a few shapes, about its state under gravity. */
final class Reduction {
  final FiniteElementModel model;
  final List<double[]> shapes;
  final double[][] mass;

  /** Of the members alone. */
  final double[][] stiffness;

  /** For x, y and z, each shape's inertia force under a unit acceleration of the ground. */
  final double[][] participation = new double[3][];

  /** For x and y, and for each floor, each shape's movement of its centre of mass. */
  final double[][][] floors;

  /** The unknowns that bearings and struts act on. */
  final int[] supported;

  private final Numbering numbering;
  private final List<Object> supports;
  private final Lanes lanes;

  Reduction(Assembly frame, List<double[]> shapes, Lanes lanes) {
    this.shapes = shapes;
    this.lanes = lanes;
    model = frame.model;
    numbering = frame.numbering;
    supports = frame.save(false);
    mass =
        shapes.stream()
            .map(shape -> project(MathArrays.ebeMultiply(frame.masses, shape)))
            .toArray(double[][]::new);
    stiffness = new double[shapes.size()][];
    for (int s = 0; s < stiffness.length; s++) {
      double[] forces = frame.vector();
      frame.members.stiffen(shapes.get(s), forces);
      stiffness[s] = project(forces);
    }
    List<Integer> nodes = IntStream.range(0, model.nodes().size()).boxed().toList();
    Arrays.setAll(participation, way -> project(inertia(frame, nodes, way, 1)));
    floors = new double[model.directions()][][];
    Arrays.setAll(
        floors,
        way ->
            model.floors().stream()
                .map(floor -> project(inertia(frame, floor.nodes(), way, 1 / model.mass(floor))))
                .toArray(double[][]::new));
    supported =
        Arrays.stream(frame.supports)
            .flatMap(element -> element.stencils().stream())
            .flatMapToInt(element -> Arrays.stream(element.unknowns()))
            .distinct()
            .sorted()
            .toArray();
  }

  static Reduction of(GravityState gravityState) {
    Equilibrium statics = gravityState.start();
    return new Reduction(
        statics.frame, new RitzVectors(statics, List.of()).addUsual().all(), gravityState.lanes());
  }

  /** The bearings and struts alone, as they stand under gravity. */
  Assembly supports() {
    Assembly frame = new Assembly(model, numbering, List.of(), lanes);
    frame.restore(supports);
    return frame;
  }

  /** Each shape at some places. */
  double[][] at(int[] places) {
    return shapes.stream()
        .map(shape -> Arrays.stream(places).mapToDouble(place -> shape[place]).toArray())
        .toArray(double[][]::new);
  }

  /** The forces of the masses of some nodes, under an acceleration along x, y or z. */
  static double[] inertia(Assembly frame, List<Integer> nodes, int way, double acceleration) {
    double[] forces = frame.vector();
    for (int node : nodes) {
      int place = frame.numbering.place(node, way);
      forces[place] = frame.masses[place] * acceleration;
    }
    return forces;
  }

  private double[] project(double[] forces) {
    return shapes.stream()
        .mapToDouble(shape -> Vectors.dot(shape, forces, numbering.unknowns()))
        .toArray();
  }
}
