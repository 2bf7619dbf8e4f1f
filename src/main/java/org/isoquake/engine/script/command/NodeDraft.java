package org.isoquake.engine.script.command;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.NodalValues;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.Vector3;

/** A node while its script is still being read. */
final class NodeDraft {
  final int index;
  final int tag;
  final Vector3 place;
  final int dimensions;
  final int[] freedoms;
  final double[] loads = new double[6];
  double onMass;

  private final Set<Freedom> restraints = EnumSet.allOf(Freedom.class);
  private final double[] masses = new double[6];

  NodeDraft(int index, int tag, double[] place, int freedomCount) {
    this.index = index;
    this.tag = tag;
    double[] padded = Arrays.copyOf(place, 3);
    this.place = new Vector3(padded[0], padded[1], padded[2]);
    dimensions = place.length;
    freedoms = Ends.ofNode(dimensions, freedomCount);
    IntStream.of(freedoms).mapToObj(Freedom.SPATIAL::get).forEach(restraints::remove);
  }

  /**
   * Reads one number for each of its degrees of freedom, and returns them in the order of all six.
   */
  double[] values(Arguments arguments) {
    double[] values = new double[6];
    IntStream.of(freedoms).forEach(freedom -> values[freedom] = arguments.number());
    return values;
  }

  /** Reads the number of one of its degrees of freedom, which starts at 1. */
  Freedom freedom(Arguments arguments) {
    int number = arguments.integer();
    if (number < 1 || number > freedoms.length) {
      throw arguments.unsupported("the degree of freedom " + number);
    }
    return Freedom.SPATIAL.get(freedoms[number - 1]);
  }

  void setMasses(double[] values) {
    System.arraycopy(values, 0, masses, 0, 6);
  }

  /** Restrains each of its degrees of freedom whose flag is not zero. */
  void fix(int[] flags) {
    for (int i = 0; i < Math.min(flags.length, freedoms.length); i++) {
      if (flags[i] != 0) {
        restraints.add(Freedom.SPATIAL.get(freedoms[i]));
      }
    }
  }

  void hold(Freedom freedom) {
    restraints.add(freedom);
  }

  void release(Freedom freedom) {
    restraints.remove(freedom);
  }

  Set<Freedom> restraints() {
    return Set.copyOf(restraints);
  }

  boolean held(Freedom freedom) {
    return restraints.contains(freedom);
  }

  double coordinate(int axis) {
    return axis == 0 ? place.x() : axis == 1 ? place.y() : place.z();
  }

  Node node() {
    return new Node(
        tag,
        place,
        Collections.unmodifiableSet(restraints),
        NodalValues.of(masses),
        NodalValues.of(loads));
  }
}
