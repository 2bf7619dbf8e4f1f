package org.isoquake.structure.fem;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes degrees of freedom of one node follow those of another. */
public sealed interface MultiPointConstraint {
  int retained();

  int constrained();

  /**
   * The degrees of freedom that follow, each as a weighted sum of the retained node's. The offset
   * is that of the constrained node.
   */
  Map<Freedom, Map<Freedom, Double>> equations(Vector3 offset);

  /** Two nodes that move alike in some degrees of freedom. */
  record EqualDof(int retained, int constrained, Set<Freedom> freedoms)
      implements MultiPointConstraint {
    @Override
    public Map<Freedom, Map<Freedom, Double>> equations(Vector3 offset) {
      return freedoms.stream()
          .collect(Collectors.toMap(freedom -> freedom, freedom -> Map.of(freedom, 1.0)));
    }
  }

  /** A node of a floor that is rigid in plan, for small rotations. */
  record RigidDiaphragm(int retained, int constrained) implements MultiPointConstraint {
    @Override
    public Map<Freedom, Map<Freedom, Double>> equations(Vector3 offset) {
      return Map.of(
          Freedom.X,
          Map.of(Freedom.X, 1.0, Freedom.ABOUT_Z, -offset.y()),
          Freedom.Y,
          Map.of(Freedom.Y, 1.0, Freedom.ABOUT_Z, offset.x()),
          Freedom.ABOUT_Z,
          Map.of(Freedom.ABOUT_Z, 1.0));
    }
  }
}
