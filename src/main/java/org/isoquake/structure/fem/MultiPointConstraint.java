package org.isoquake.structure.fem;

import java.util.EnumMap;
import java.util.List;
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

  /** A node that moves as part of a rigid body in some degrees of freedom, for small rotations. */
  record RigidBody(int retained, int constrained, Set<Freedom> freedoms)
      implements MultiPointConstraint {
    @Override
    public Map<Freedom, Map<Freedom, Double>> equations(Vector3 offset) {
      Map<Freedom, Map<Freedom, Double>> equations = new EnumMap<>(Freedom.class);
      freedoms.forEach(freedom -> equations.put(freedom, new EnumMap<>(Map.of(freedom, 1.0))));
      List<Vector3> axes = List.of(Vector3.X, Vector3.Y, Vector3.Z);
      for (int axis = 0; axis < 3; axis++) {
        Freedom rotation = Freedom.SPATIAL.get(3 + axis);
        Vector3 swing = axes.get(axis).cross(offset);
        NodalValues moved = new NodalValues(swing.x(), swing.y(), swing.z(), 0, 0, 0);
        equations.forEach(
            (freedom, terms) -> {
              if (freedoms.contains(rotation) && moved.of(freedom) != 0) {
                terms.put(rotation, moved.of(freedom));
              }
            });
      }
      return equations;
    }
  }
}
