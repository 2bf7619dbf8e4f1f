package org.isoquake.engine.script.element.member;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.structure.fem.Vector3;

/** The undeformed, flexible part of a member, which rigid offsets join to its nodes. */
record Span(Ends ends, Triad axes, double length, Vector3 firstOffset, Vector3 secondOffset) {
  boolean spatial() {
    return ends.dimensions() == 3;
  }

  /** The translation of the first (0) or second (1) end along a local axis. */
  Gauge translation(int end, int axis) {
    Vector3 direction = axes.axis(axis);
    Vector3 offset = end == 0 ? firstOffset : secondOffset;
    return Gauge.translation(end, direction).plus(1, Gauge.rotation(end, offset.cross(direction)));
  }

  /** The translation of the second end less that of the first. */
  Gauge drift(int axis) {
    return translation(1, axis).plus(-1, translation(0, axis));
  }

  /** The basic deformations under small displacements. */
  List<Gauge> deformations() {
    List<Gauge> all =
        List.of(
            drift(0),
            Gauge.rotation(0, axes.z()).plus(-1 / length, drift(1)),
            Gauge.rotation(1, axes.z()).plus(-1 / length, drift(1)),
            Gauge.rotation(0, axes.y()).plus(1 / length, drift(2)),
            Gauge.rotation(1, axes.y()).plus(1 / length, drift(2)),
            Gauge.relative(axes, 3));
    return spatial() ? all : all.subList(0, 3);
  }

  /** Whether the nodes can neither move along a normal, nor rotate about any other axis. */
  boolean heldInPlane(Vector3 normal) {
    double[] components = {normal.x(), normal.y(), normal.z()};
    return DoubleStream.of(components).filter(component -> component != 0).count() == 1
        && IntStream.range(0, 12)
            .filter(freedom -> (freedom % 6 < 3) == (components[freedom % 3] != 0))
            .allMatch(ends::held);
  }
}
