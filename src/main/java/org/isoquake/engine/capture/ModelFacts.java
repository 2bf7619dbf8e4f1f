package org.isoquake.engine.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/** What the commands of a model say about its constraints, its damping and its solver. */
public final class ModelFacts {
  /** A degree of freedom in which one node moves with another. */
  public record Tie(int follower, int leader, int freedom) {}

  private final LoggedModel model;

  public ModelFacts(LoggedModel model) {
    this.model = model;
  }

  /** The translations that {@code equalDOF} and {@code rigidLink bar} make equal. */
  public List<Tie> ties() {
    List<Tie> ties = new ArrayList<>();
    for (Command command : model.calls("equalDOF", "rigidLink", "remove").toList()) {
      int[] numbers =
          command.words().stream().mapToInt(word -> NumberUtils.toInt(word, -1)).toArray();
      if (command.name().equals("equalDOF")) {
        Arrays.stream(numbers)
            .skip(2)
            .forEach(freedom -> ties.add(new Tie(numbers[1], numbers[0], freedom)));
      } else if (command.name().equals("rigidLink") && command.word(0).endsWith("bar")) {
        IntStream.rangeClosed(1, 3)
            .forEach(freedom -> ties.add(new Tie(numbers[2], numbers[1], freedom)));
      } else if (command.word(0).equals("mp") && numbers.length == 2) {
        ties.removeIf(tie -> tie.follower() == numbers[1]);
      }
    }
    return ties;
  }

  /** The commands that set damping and still count, without the members of their regions. */
  public List<Command> damping() {
    Map<String, Command> found = new LinkedHashMap<>();
    for (Command command : model.calls("rayleigh", "modalDamping", "region").toList()) {
      List<String> words = command.words();
      int at = words.indexOf("-rayleigh");
      if (!command.name().equals("region")) {
        found.put(command.name(), command);
      } else if (at > 0) {
        List<String> brief = new ArrayList<>(words.subList(at, Math.min(at + 5, words.size())));
        brief.add(0, words.get(0));
        found.put("region " + words.get(0), new Command("region", brief, command.place()));
      }
    }
    return List.copyOf(found.values());
  }

  /** The four factors of each of those commands that sets Rayleigh damping. */
  public List<double[]> rayleighFactors() {
    return damping().stream()
        .filter(command -> !command.name().equals("modalDamping"))
        .map(command -> command.numbers(command.name().equals("region") ? 2 : 0, 4))
        .toList();
  }

  /**
   * The first plane elastic beam with a mass, which OpenSees 3.8.0 shakes twice as hard as it
   * should.
   */
  public Optional<Command> planeBeamWithMass() {
    boolean plane =
        model
            .last("model")
            .filter(builder -> builder.word(builder.words().indexOf("-ndm") + 1).equals("2"))
            .isPresent();
    return model
        .calls("element")
        .filter(
            element ->
                plane
                    && element.word(0).equals("elasticBeamColumn")
                    && element.words().contains("-mass"))
        .filter(element -> element.numbers(element.words().indexOf("-mass") + 1, 1)[0] != 0)
        .findFirst();
  }

  /** Which elements take its Rayleigh damping. */
  public RayleighDamping rayleigh() {
    return new RayleighDamping(model);
  }

  /**
   * Whether a part of the solver, given as a command and its words, is what the script last set.
   */
  public boolean sets(List<String> part) {
    List<String> words = part.subList(1, part.size());
    return model
        .last(part.get(0))
        .filter(
            own ->
                IntStream.range(0, words.size()).allMatch(at -> same(own.word(at), words.get(at))))
        .isPresent();
  }

  /** The integrator of the script's own time history, if it has set one. */
  public Optional<Command> transientIntegrator() {
    return model
        .last("analysis")
        .filter(analysis -> analysis.word(0).endsWith("Transient"))
        .flatMap(analysis -> model.last("integrator"));
  }

  private static boolean same(String first, String second) {
    return first.equals(second)
        || NumberUtils.toDouble(first, Double.NaN) == NumberUtils.toDouble(second, Double.NaN);
  }
}
