package org.isoquake.engine.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Which elements of a model take the stiffness-proportional part of its Rayleigh damping. OpenSees
 * gives the factors only to the elements that exist when they are set.
 */
public final class RayleighDamping {
  /** What the damping does to an element. */
  public enum Effect {
    TAKES,
    /** It would take the damping with {@code -doRayleigh}. */
    LACKS_FLAG,
    /** Its type never takes any. */
    IGNORES,
    /** It is outside every damped region, or was made after the damping was set. */
    NOT_GIVEN,
    /** It is given the factors, and its type is not known. */
    UNKNOWN
  }

  /**
   * An element.
   *
   * @param ends its first two nodes
   */
  public record Member(int tag, String type, Set<Integer> ends, Effect effect) {
    /** Whether its type is made for isolators. */
    public boolean bearing() {
      return BEARING.matcher(type).matches();
    }
  }

  private static final Pattern BEARING =
      Pattern.compile(
          "(?i).*bearing.*|TripleFrictionPendulumX?|TFP|MultiFP2d|LeadRubberX|ElastomericX|.*HDR"
              + "|multipleShearSpring|MSS");

  private final Map<Integer, Command> elements = new LinkedHashMap<>();
  private final Set<Integer> given = new HashSet<>();
  private boolean onStiffness;

  RayleighDamping(LoggedModel model) {
    for (Command command : model.commands()) {
      switch (command.name()) {
        case "element" -> elements.put(tag(command.word(1)), command);
        case "remove" -> remove(command);
        case "rayleigh" -> rayleigh(command);
        case "region" -> region(command);
        case "setElementRayleighFactors", "setElementRayleighDampingFactors" ->
            give(List.of(tag(command.word(0))), command.numbers(1, 4));
        default -> {}
      }
    }
  }

  /** Whether the script sets any damping in proportion to stiffness. */
  public boolean onStiffness() {
    return onStiffness;
  }

  /** Every element that an {@code element} command made. */
  public List<Member> members() {
    List<Member> members = new ArrayList<>();
    elements.forEach(
        (tag, element) ->
            members.add(
                new Member(
                    tag,
                    element.word(0),
                    ends(element),
                    given.contains(tag)
                        ? ElementDamping.of(element).effect(element)
                        : Effect.NOT_GIVEN)));
    return members;
  }

  private void remove(Command command) {
    if (command.word(0).startsWith("ele")) {
      elements.remove(tag(command.word(1)));
      given.remove(tag(command.word(1)));
    }
  }

  /** In Python it may name its elements or its nodes. */
  private void rayleigh(Command command) {
    if (command.words().contains("-ele")) {
      give(tagsAfter(command, "-ele"), command.numbers(0, 4));
    } else if (!command.words().contains("-node")) {
      onStiffness = false;
      give(elements.keySet(), command.numbers(0, 4));
    }
  }

  /** Factors that are all zero change nothing. A region by nodes has the elements between them. */
  private void region(Command command) {
    int at = command.words().indexOf("-rayleigh");
    double[] factors = command.numbers(at + 1, 4);
    if (at < 0 || Arrays.stream(factors).allMatch(factor -> factor == 0)) {
      return;
    }
    IntPredicate named = selection(command, "-ele").or(selection(command, "-eleOnly"));
    IntPredicate nodes = selection(command, "-node");
    give(
        elements.entrySet().stream()
            .filter(
                element ->
                    named.test(element.getKey())
                        || ends(element.getValue()).stream().allMatch(nodes::test))
            .map(Map.Entry::getKey)
            .toList(),
        factors);
  }

  private void give(Collection<Integer> tags, double[] factors) {
    if (Arrays.stream(factors).skip(1).anyMatch(factor -> factor != 0)) {
      onStiffness = true;
      tags.stream().filter(elements::containsKey).forEach(given::add);
    } else {
      tags.forEach(given::remove);
    }
  }

  /** The tags that follow a flag, and those in the range that follows its other form. */
  private static IntPredicate selection(Command command, String flag) {
    Set<Integer> listed = new HashSet<>(tagsAfter(command, flag));
    List<Integer> range = tagsAfter(command, flag + "Range");
    return tag ->
        listed.contains(tag)
            || (range.size() == 2
                && tag >= Collections.min(range)
                && tag <= Collections.max(range));
  }

  private static List<Integer> tagsAfter(Command command, String flag) {
    return command.words().stream()
        .dropWhile(word -> !word.equals(flag))
        .skip(1)
        .map(RayleighDamping::tag)
        .takeWhile(tag -> tag >= 0)
        .toList();
  }

  private static Set<Integer> ends(Command element) {
    return Set.copyOf(List.of(tag(element.word(2)), tag(element.word(3))));
  }

  private static int tag(String word) {
    return NumberUtils.toInt(word.strip(), -1);
  }
}
