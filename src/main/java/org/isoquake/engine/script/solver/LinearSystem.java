package org.isoquake.engine.script.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.engine.algebra.Graph;
import org.isoquake.engine.algebra.SparseMatrix;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Rayleigh;
import org.isoquake.engine.script.element.ScriptElement;
import org.isoquake.engine.script.element.Step;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Freedom;

/**
 * All that is constant in a model's equations of motion.
 *
 * @param coupling has an entry wherever the tangent of a nonlinear part may have one
 * @param load the gravity load, less the fixed-end forces of the linear members
 * @param inertia for each axis, the masses that a ground acceleration along it loads
 */
record LinearSystem(
    SparseMatrix stiffness,
    SparseMatrix damping,
    SparseMatrix mass,
    SparseMatrix coupling,
    double[] load,
    double[][] inertia) {

  /** Assembles it for the independent degrees of freedom. */
  static LinearSystem of(FiniteElementModel model, List<PlacedPart> parts, SparseMatrix freedoms) {
    int size = freedoms.width();
    SparseMatrix.Builder stiffness = new SparseMatrix.Builder(size, size);
    SparseMatrix.Builder damping = new SparseMatrix.Builder(size, size);
    SparseMatrix.Builder coupling = new SparseMatrix.Builder(size, size);
    double[] loads = new double[freedoms.height()];
    Arrays.setAll(loads, i -> model.nodes().get(i / 6).loads().of(Freedom.SPATIAL.get(i % 6)));
    for (PlacedPart placed : parts) {
      Part part = placed.part();
      Rayleigh rayleigh = placed.element().rayleigh();
      double[] matrix = new double[placed.size() * placed.size()];
      if (part.linear()) {
        part.stiffness(matrix);
        placed.assemble(1, matrix, freedoms, stiffness);
        placed.assemble(rayleigh.onStiffness(), matrix, freedoms, damping);
        part.damping(matrix);
        placed.assemble(1, matrix, freedoms, damping);
        double[] rest = new double[placed.size()];
        part.update(rest, rest, Step.gravity(1));
        for (int i = 0; i < rest.length; i++) {
          loads[placed.nodal()[i]] -= part.force[i];
        }
      } else {
        if (part.movingInitialStiffness().isEmpty()) {
          part.initialStiffness(matrix);
          placed.assemble(rayleigh.onInitial(), matrix, freedoms, damping);
        }
        Arrays.setAll(matrix, i -> part.loads(i / placed.size()) ? 1 : 0);
        placed.assemble(1, matrix, freedoms, coupling);
      }
    }
    SparseMatrix collect = freedoms.transposed();
    List<Double> onNodes = ((Damping.ByPart) model.damping()).onNodeMasses();
    double[] masses = masses(model, node -> 1, element -> 1);
    double[][] inertia = new double[3][];
    Arrays.setAll(
        inertia,
        axis ->
            collect.times(
                IntStream.range(0, masses.length)
                    .mapToDouble(i -> i % 6 == axis ? masses[i] : 0)
                    .toArray()));
    double[] dashpots = masses(model, onNodes::get, element -> element.rayleigh().onMass());
    return new LinearSystem(
        stiffness.build(),
        damping.build().plus(1, collect.times(scaled(dashpots, freedoms))),
        collect.times(scaled(masses, freedoms)),
        coupling.build(),
        collect.times(loads),
        inertia);
  }

  /** The mass at each nodal degree of freedom, with a factor for each node and each element. */
  static double[] masses(
      FiniteElementModel model,
      IntToDoubleFunction onNode,
      ToDoubleFunction<ScriptElement> onElement) {
    double[] masses = new double[6 * model.nodes().size()];
    Arrays.setAll(
        masses,
        i ->
            onNode.applyAsDouble(i / 6)
                * model.nodes().get(i / 6).masses().of(Freedom.SPATIAL.get(i % 6)));
    for (ScriptElement element : model.elements(ScriptElement.class)) {
      double mass = onElement.applyAsDouble(element) * element.behaviour().massAtEachEnd();
      for (int axis = 0; axis < element.ends().dimensions(); axis++) {
        masses[6 * element.from() + axis] += mass;
        masses[6 * element.to() + axis] += mass;
      }
    }
    return masses;
  }

  int size() {
    return load.length;
  }

  Graph graph() {
    return new Graph(stiffness, damping, mass, coupling);
  }

  /** Some of its equations, in the given order, with the other degrees of freedom held. */
  LinearSystem part(int[] kept) {
    SparseMatrix selection = SparseMatrix.selecting(kept, size());
    return new LinearSystem(
        stiffness.part(kept, kept),
        damping.part(kept, kept),
        mass.part(kept, kept),
        coupling.part(kept, kept),
        selection.times(load),
        Stream.of(inertia).map(selection::times).toArray(double[][]::new));
  }

  private static SparseMatrix scaled(double[] factors, SparseMatrix matrix) {
    SparseMatrix.Builder product = new SparseMatrix.Builder(matrix.height(), matrix.width());
    for (int row = 0; row < factors.length; row++) {
      product.addRow(row, factors[row], matrix, row);
    }
    return product.build();
  }
}
