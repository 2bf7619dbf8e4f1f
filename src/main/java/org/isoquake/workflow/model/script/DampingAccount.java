package org.isoquake.workflow.model.script;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isoquake.engine.capture.ModelFacts;
import org.isoquake.engine.capture.RayleighDamping;
import org.isoquake.input.Entry;
import org.isoquake.structure.UserBuilding;
import org.isoquake.text.Words;

/** Tells a user which elements of a script take its Rayleigh damping. */
final class DampingAccount {
  private final UserBuilding building;
  private final boolean onStiffness;
  private final boolean onMass;
  private final List<RayleighDamping.Member> members;

  DampingAccount(UserBuilding building, ModelFacts model) {
    this.building = building;
    RayleighDamping damping = model.rayleigh();
    onStiffness = damping.onStiffness();
    onMass = model.rayleighFactors().stream().anyMatch(factors -> factors[0] != 0);
    members = damping.members();
  }

  /** Which elements take it, by their types. It is empty if the script sets none. */
  Optional<String> description() {
    if (!onStiffness) {
      return Optional.of("only in proportion to mass, so no element's stiffness takes it")
          .filter(text -> onMass);
    }
    List<String> parts = new ArrayList<>();
    List<RayleighDamping.Member> taking = with(RayleighDamping.Effect.TAKES);
    List<RayleighDamping.Member> unknown = with(RayleighDamping.Effect.UNKNOWN);
    if (!taking.isEmpty() || unknown.isEmpty()) {
      parts.add("taken by " + (taking.isEmpty() ? "no element" : counted(taking)));
    }
    if (!unknown.isEmpty()) {
      parts.add("unknown for " + counted(unknown));
    }
    leftOut().forEach(part -> parts.add("not taken by " + part));
    return Optional.of(String.join("; ", parts));
  }

  /** Warns if no element takes it, or if a bearing does. */
  void question(Entry entry) {
    List<RayleighDamping.Member> taking = with(RayleighDamping.Effect.TAKES);
    if (onStiffness
        && !members.isEmpty()
        && taking.isEmpty()
        && with(RayleighDamping.Effect.UNKNOWN).isEmpty()) {
      entry.warning(
          "No element takes the stiffness-proportional part of the script's Rayleigh damping, so"
              + " the model has only %s. That part is not taken by %s.",
          onMass
              ? "the mass-proportional part and the damping of its materials"
              : "the damping of its materials",
          String.join("; nor by ", leftOut()));
    }
    List<RayleighDamping.Member> bearings = taking.stream().filter(this::isolator).toList();
    if (!bearings.isEmpty()) {
      entry.warning(
          "Bearings take the script's Rayleigh damping: %s, such as element %s. This adds viscous"
              + " damping to the isolation layer, so the isolator displacement is underestimated."
              + " Give the damping only to the superstructure, with 'region' and -eleOnly.",
          counted(bearings), String.valueOf(bearings.get(0).tag()));
    }
  }

  private boolean isolator(RayleighDamping.Member member) {
    return member.bearing()
        || building.isolators().stream()
            .map(UserBuilding.Isolator::tags)
            .anyMatch(
                tags ->
                    tags.size() == 1
                        ? tags.get(0) == member.tag()
                        : member.ends().equals(Set.copyOf(tags)));
  }

  private List<String> leftOut() {
    Map<RayleighDamping.Effect, String> reasons =
        new EnumMap<>(
            Map.of(
                RayleighDamping.Effect.LACKS_FLAG, "without -doRayleigh",
                RayleighDamping.Effect.IGNORES, "a type that ignores it",
                RayleighDamping.Effect.NOT_GIVEN,
                    "outside the damped regions, or made after the damping was set"));
    List<String> parts = new ArrayList<>();
    reasons.forEach(
        (effect, reason) -> {
          if (!with(effect).isEmpty()) {
            parts.add(counted(with(effect)) + " (" + reason + ")");
          }
        });
    return parts;
  }

  private List<RayleighDamping.Member> with(RayleighDamping.Effect effect) {
    return members.stream().filter(member -> member.effect() == effect).toList();
  }

  private static String counted(List<RayleighDamping.Member> some) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    some.forEach(member -> counts.merge(member.type(), 1, Integer::sum));
    return Words.list(
        counts.entrySet().stream()
            .map(type -> Words.count(type.getValue(), type.getKey() + " element"))
            .toList());
  }
}
