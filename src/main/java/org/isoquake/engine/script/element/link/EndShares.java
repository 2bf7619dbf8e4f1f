package org.isoquake.engine.script.element.link;

import org.isoquake.engine.script.element.member.Gauge;
import org.isoquake.structure.fem.Vector3;

/** The fractions of a moment that go to the first and to the second node. */
public record EndShares(double first, double second) {
  /** The rotations of the two nodes about an axis, weighted by these fractions. */
  Gauge rotation(Vector3 axis) {
    return Gauge.rotation(0, axis).times(first).plus(second, Gauge.rotation(1, axis));
  }
}
