package org.isoquake.workflow.model;

import java.util.List;
import java.util.stream.Collectors;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.response.StoreyPosition;

/**
 * Names the storeys and isolation layers of a study file, so that warnings can say which is meant.
 */
public final class LevelNames {
  private record Placed(Section section, Levels.Slot slot) {}

  private LevelNames() {}

  /** To be called before the keys of the levels are read. */
  public static void assign(Levels levels, Section model) {
    Levels.Reader<Placed> placed = section -> (slot, point) -> new Placed(section, slot);
    Model.allAt(levels.read(model, placed, placed), new Point(List.of())).stream()
        .collect(
            Collectors.groupingBy(
                Placed::section, Collectors.mapping(Placed::slot, Collectors.toList())))
        .forEach((section, slots) -> section.entry().describeAs(name(slots)));
  }

  private static String name(List<Levels.Slot> slots) {
    Levels.Slot first = slots.get(0);
    if (first.part() == StoreyPosition.ISOLATION) {
      return "the isolation layer at level " + first.number();
    }
    return slots.size() == 1
        ? "the storey at level " + first.number()
        : "the storeys at levels " + first.number() + " to " + slots.get(slots.size() - 1).number();
  }
}
