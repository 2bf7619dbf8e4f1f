package org.isoquake.engine.opensees;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Plan;

/** A frame's nodes, members and loads, as its template lists them. */
record FrameLayout(Frame frame, List<ConcreteSection> sections) {
  /** The tag of a column's node on a level's floor; level -1 is the ground. */
  static int node(Frame frame, int level, int column) {
    return 1000 * (level < 0 ? 0 : frame.levels().get(level).number()) + column + 1;
  }

  static List<Integer> nodes(Frame frame, int level) {
    return IntStream.range(0, frame.plan().columns().size())
        .mapToObj(column -> node(frame, level, column))
        .toList();
  }

  static List<Integer> floorNodes(Frame frame) {
    return IntStream.range(0, frame.levels().size())
        .boxed()
        .flatMap(level -> nodes(frame, level).stream())
        .toList();
  }

  static List<ConcreteSection> sections(Frame frame) {
    return frame.levels().stream()
        .flatMap(
            level ->
                Stream.concat(
                    level instanceof FrameLevel.Storey storey
                        ? Stream.of(storey.columns())
                        : Stream.empty(),
                    frame.plan().spatial()
                        ? Stream.of(level.floor().beams(), level.floor().beamsY())
                        : Stream.of(level.floor().beams())))
        .distinct()
        .toList();
  }

  /** What the template's macro {@code frame} takes. */
  Map<String, Object> values() {
    return Map.of(
        "ground",
        nodeValues(-1, new double[frame.plan().columns().size()]),
        "groundWeight",
        frame.columnWeight(-1),
        "levels",
        IntStream.range(0, frame.levels().size()).mapToObj(this::level).toList());
  }

  private Map<String, Object> level(int index) {
    FrameLevel level = frame.levels().get(index);
    Map<String, Object> values = new HashMap<>();
    values.put("number", level.number());
    values.put("nodes", nodeValues(index, frame.nodeMasses(index)));
    values.put("columnWeight", frame.columnWeight(index));
    values.put(
        "beams",
        frame.plan().spans().stream()
            .map(
                span ->
                    Map.of(
                        "from",
                        node(frame, index, span.from()),
                        "to",
                        node(frame, index, span.to()),
                        "span",
                        span,
                        "load",
                        frame.lineLoad(index, span),
                        "section",
                        1
                            + sections.indexOf(
                                span.alongX() ? level.floor().beams() : level.floor().beamsY())))
            .toList());
    if (level instanceof FrameLevel.Storey storey) {
      values.put("height", storey.height());
      values.put("section", 1 + sections.indexOf(storey.columns()));
    } else {
      // A pendulum's stiffness before it slides is set by its share of the weight above.
      double[] carried =
          IntStream.range(index, frame.levels().size())
              .mapToObj(frame::nodeWeights)
              .reduce(MathArrays::ebeAdd)
              .orElseThrow();
      values.put("bearings", frame.bearings());
      values.put("carried", carried);
    }
    return values;
  }

  private List<Map<String, Object>> nodeValues(int level, double[] masses) {
    Plan plan = frame.plan();
    List<Plan.Crossing> columns = plan.columns();
    return IntStream.range(0, columns.size())
        .mapToObj(
            c ->
                Map.<String, Object>of(
                    "tag",
                    node(frame, level, c),
                    "below",
                    node(frame, level - 1, c),
                    "x",
                    plan.x(columns.get(c)),
                    "y",
                    plan.y(columns.get(c)),
                    "z",
                    frame.elevation(level),
                    "mass",
                    masses[c]))
        .toList();
  }
}
