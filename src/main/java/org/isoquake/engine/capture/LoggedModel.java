package org.isoquake.engine.capture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One of the models that a script builds, from one {@code wipe} to the next.
 *
 * @param milestones in the order in which the script reached them
 * @param startsAfresh whether its first command after the last model's wipe was {@code model}
 */
public record LoggedModel(
    List<Command> commands, List<Milestone> milestones, boolean startsAfresh) {

  /** The calls of some commands, in order. */
  public Stream<Command> calls(String... names) {
    Set<String> wanted = Set.of(names);
    return commands.stream().filter(command -> wanted.contains(command.name()));
  }

  /** The last call of a command. */
  public Optional<Command> last(String name) {
    return calls(name).reduce((earlier, later) -> later);
  }

  /** The step, in s, of the script's own excited time history. */
  public Optional<Double> timeStep() {
    return milestones.stream().flatMap(milestone -> milestone.timeStep().stream()).findFirst();
  }
}
