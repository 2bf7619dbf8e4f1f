package org.isoquake.engine.script.element.fibre;

import java.util.ArrayList;
import java.util.List;

/** Places the sections of a beam-column along it. */
public sealed interface Integration {
  /** A section, with its place and its weight as fractions of the length. */
  record Point(double place, double weight, Section section) {}

  /** The points of a member of this length, from its first end to its second. */
  List<Point> points(double length);

  /** Points that do not depend on the length. */
  record Fixed(List<Point> all) implements Integration {
    @Override
    public List<Point> points(double length) {
      return all;
    }
  }

  /** The rules of Scott and Fenves (2006), with places and weights in hinge lengths. */
  enum HingeRule {
    MIDPOINT(0.5, 1, 0),
    ENDPOINT(0, 1, 0),
    RADAU_TWO(0, 0.25, 0.75),
    RADAU(0, 1, 3);

    private final double outerPlace;
    private final double outerWeight;
    private final double innerWeight;

    HingeRule(double outerPlace, double outerWeight, double innerWeight) {
      this.outerPlace = outerPlace;
      this.outerWeight = outerWeight;
      this.innerWeight = innerWeight;
    }
  }

  /** The plastic hinge at one end. */
  record Hinge(Section section, double length) {}

  /** A hinge at each end, and two Gauss points on the rest. */
  record Hinged(HingeRule rule, Hinge first, Hinge second, Section interior)
      implements Integration {
    @Override
    public List<Point> points(double length) {
      List<Point> points = new ArrayList<>(near(first, length));
      double reach = (rule.outerWeight + rule.innerWeight) / length;
      double half = (1 - reach * (first.length() + second.length())) / 2;
      double middle = reach * first.length() + half;
      points.add(new Point(middle - half / Math.sqrt(3), half, interior));
      points.add(new Point(middle + half / Math.sqrt(3), half, interior));
      int end = points.size();
      for (Point point : near(second, length)) {
        points.add(end, new Point(1 - point.place(), point.weight(), point.section()));
      }
      return points;
    }

    private List<Point> near(Hinge hinge, double length) {
      double share = hinge.length() / length;
      Point outer = new Point(rule.outerPlace * share, rule.outerWeight * share, hinge.section());
      Point inner =
          new Point(
              2 * (rule.outerWeight + rule.innerWeight) * share / 3,
              rule.innerWeight * share,
              rule == HingeRule.RADAU ? interior : hinge.section());
      return rule.innerWeight == 0 ? List.of(outer) : List.of(outer, inner);
    }
  }
}
