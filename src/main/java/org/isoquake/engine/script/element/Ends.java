package org.isoquake.engine.script.element;

import java.util.stream.IntStream;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.Vector3;

/**
 * The two nodes of an element. Its degrees of freedom are numbered from 0 to 11: the translations
 * along x, y and z and the rotations about them at the first node, and then at the second.
 *
 * @param dimensions the model's {@code -ndm}
 * @param nodeFreedoms the {@code -ndf} of the nodes
 */
public record Ends(Node first, Node second, int dimensions, int nodeFreedoms) {
  /** From the first node to the second. */
  public Vector3 chord() {
    return second.place().minus(first.place());
  }

  /** Whether a degree of freedom is always zero, because it is fixed or the node lacks it. */
  public boolean held(int freedom) {
    return (freedom < 6 ? first : second).restraints().contains(Freedom.SPATIAL.get(freedom % 6));
  }

  /** The degrees of freedom that the nodes have, in the order in which OpenSees lists them. */
  public int[] freedoms() {
    int[] own = ofNode(dimensions, nodeFreedoms);
    return IntStream.concat(IntStream.of(own), IntStream.of(own).map(i -> i + 6)).toArray();
  }

  /** The degrees of freedom of one node, from 0 to 5, in the order in which OpenSees lists them. */
  public static int[] ofNode(int dimensions, int nodeFreedoms) {
    return dimensions == 2 && nodeFreedoms == 3
        ? new int[] {0, 1, 5}
        : IntStream.range(0, nodeFreedoms).toArray();
  }
}
