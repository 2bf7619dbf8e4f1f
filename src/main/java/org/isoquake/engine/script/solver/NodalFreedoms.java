package org.isoquake.engine.script.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.isoquake.engine.algebra.SparseMatrix;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.MultiPointConstraint;
import org.isoquake.structure.fem.Vector3;

/** Eliminates restraints and multi-point constraints. Node n has the freedoms 6n to 6n + 5. */
final class NodalFreedoms {
  private final Map<Integer, Map<Integer, Double>> leaders = new HashMap<>();
  private final int[] equations;
  private final SparseMatrix.Builder rows;

  private NodalFreedoms(FiniteElementModel model) {
    for (MultiPointConstraint tie : model.constraints()) {
      Vector3 offset =
          model
              .nodes()
              .get(tie.constrained())
              .place()
              .minus(model.nodes().get(tie.retained()).place());
      tie.equations(offset)
          .forEach(
              (follower, terms) -> {
                Map<Integer, Double> sum = new TreeMap<>();
                terms.forEach(
                    (leader, factor) ->
                        sum.put(6 * tie.retained() + Freedom.SPATIAL.indexOf(leader), factor));
                leaders.put(6 * tie.constrained() + Freedom.SPATIAL.indexOf(follower), sum);
              });
    }
    equations = new int[6 * model.nodes().size()];
    int count = 0;
    for (int i = 0; i < equations.length; i++) {
      boolean held = model.nodes().get(i / 6).restraints().contains(Freedom.SPATIAL.get(i % 6));
      if (held) {
        leaders.remove(i);
      }
      equations[i] = held || leaders.containsKey(i) ? -1 : count++;
    }
    rows = new SparseMatrix.Builder(equations.length, count);
  }

  /** The matrix that gives every nodal displacement from the independent ones. */
  static SparseMatrix of(FiniteElementModel model) {
    NodalFreedoms freedoms = new NodalFreedoms(model);
    for (int i = 0; i < freedoms.equations.length; i++) {
      freedoms.add(i, i, 1);
    }
    return freedoms.rows.build();
  }

  private void add(int row, int freedom, double factor) {
    if (equations[freedom] >= 0) {
      rows.add(row, equations[freedom], factor);
    }
    leaders
        .getOrDefault(freedom, Map.of())
        .forEach((leader, share) -> add(row, leader, factor * share));
  }
}
