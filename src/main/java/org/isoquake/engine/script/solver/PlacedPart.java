package org.isoquake.engine.script.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isoquake.engine.algebra.SparseMatrix;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.ScriptElement;
import org.isoquake.engine.script.element.Step;
import org.isoquake.structure.fem.FiniteElementModel;

/**
 * A part of an element, at its place in the model.
 *
 * @param nodal the model's number of each of the part's degrees of freedom
 */
record PlacedPart(ScriptElement element, Part part, int[] nodal) {
  /** New states of all the parts of a model, each updated at rest. */
  static List<PlacedPart> allOf(FiniteElementModel model) {
    List<PlacedPart> placed = new ArrayList<>();
    for (ScriptElement element : model.elements(ScriptElement.class)) {
      for (Part part : element.behaviour().parts(element.load())) {
        int[] nodal = new int[part.freedoms.length];
        Arrays.setAll(
            nodal,
            i -> 6 * (part.freedoms[i] < 6 ? element.from() : element.to()) + part.freedoms[i] % 6);
        double[] rest = new double[nodal.length];
        part.update(rest, rest, Step.gravity(0));
        placed.add(new PlacedPart(element, part, nodal));
      }
    }
    return placed;
  }

  int size() {
    return nodal.length;
  }

  /** Adds a multiple of one of its matrices to that of the independent degrees of freedom. */
  void assemble(double factor, double[] matrix, SparseMatrix freedoms, SparseMatrix.Builder sum) {
    for (int i = 0; i < nodal.length && factor != 0; i++) {
      int[] rows = freedoms.columns(nodal[i]);
      for (int k = 0; k < rows.length; k++) {
        double share = factor * freedoms.values(nodal[i])[k];
        for (int j = 0; j < nodal.length; j++) {
          if (matrix[i * nodal.length + j] != 0) {
            sum.addRow(rows[k], share * matrix[i * nodal.length + j], freedoms, nodal[j]);
          }
        }
      }
    }
  }
}
