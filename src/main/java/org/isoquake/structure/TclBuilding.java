package org.isoquake.structure;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A building that a user's script makes and loads with gravity, and that isoquake then shakes.
 *
 * @param direction the degree of freedom that is shaken
 * @param supports the nodes whose reactions add up to the base shear, if they are known
 */
public record TclBuilding(
    UserScript script, List<Floor> floors, int direction, List<Integer> supports)
    implements Building {
  /** A level by the node of its floor; {@code height} is in m, and zero for an isolation layer. */
  public record Floor(int number, Part part, int node, double height) implements Written.Source {

    @Override
    public Written written() {
      return new Written("Floor")
          .with("number", number)
          .with("part", part.word())
          .with("node", node)
          .with("height", height);
    }
  }

  @Override
  public List<Gauge> gauges() {
    return Gauge.ofLevels(
            floors.stream().map(Floor::number).toList(), floors.stream().map(Floor::part).toList())
        .stream()
        .filter(gauge -> gauge.kind() != Gauge.Kind.BASE_SHEAR || !supports.isEmpty())
        .toList();
  }

  @Override
  public boolean isolated() {
    return floors.stream().anyMatch(floor -> floor.part() == Part.ISOLATION);
  }

  /** None can be made of a script: this one has no floors, and no gauges. */
  @Override
  public Building fixedBase() {
    return new TclBuilding(script, List.of(), direction, List.of());
  }

  /** The place of the lowest isolation layer, or else of the lowest storey. */
  public int watchedLevel() {
    return IntStream.range(0, floors.size())
        .filter(i -> floors.get(i).part() == Part.ISOLATION)
        .findFirst()
        .orElse(0);
  }

  @Override
  public Written written() {
    return new Written("TclBuilding")
        .with("script", script)
        .with("floors", floors)
        .with("direction", direction)
        .with("supports", supports);
  }
}
