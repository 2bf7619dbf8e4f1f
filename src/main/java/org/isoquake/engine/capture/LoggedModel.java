package org.isoquake.engine.capture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One of the models that a script builds, from one {@code wipe} to the next.
 *
 * @param milestones in the order in which the script reached them
 */
public record LoggedModel(List<Command> commands, List<Milestone> milestones) {

  /** The calls of some commands, in order. */
  public Stream<Command> calls(String... names) {
    Set<String> wanted = Set.of(names);
    return commands.stream().filter(command -> wanted.contains(command.name()));
  }

  /** The last call of a command. */
  public Optional<Command> last(String name) {
    return calls(name).reduce((earlier, later) -> later);
  }

  /** Whether the script does something of a kind with it. */
  public boolean reaches(Milestone.Kind kind) {
    return milestones.stream().anyMatch(milestone -> milestone.kind() == kind);
  }

  /** Whether the script analyses it beyond gravity. */
  public boolean analysed() {
    return milestones.stream().anyMatch(milestone -> milestone.kind().analysis());
  }

  /** Whether the script shakes it straight after gravity. */
  public boolean shakenFirst() {
    return !milestones.isEmpty() && milestones.get(0).kind() == Milestone.Kind.SHAKING;
  }

  /** The step, in s, of the script's own excited time history. */
  public Optional<Double> timeStep() {
    return milestones.stream()
        .sorted(Comparator.comparing(Milestone::kind))
        .flatMap(milestone -> milestone.timeStep().stream())
        .findFirst();
  }
}
