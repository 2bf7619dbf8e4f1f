package org.isoquake.workflow.analyses.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.loss.ComponentGroup;
import org.isoquake.analysis.loss.DamageState;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.input.Values;
import org.isoquake.text.Words;

/** The {@code components} of a loss analysis. */
final class ComponentsReader {
  private static final Keys OF_STATE = new Keys();
  private static final Key<Entry> MEDIAN =
      OF_STATE.required(
          "median", Values.VALUE, "The drift or the acceleration at which half reach this state");
  private static final Key<Double> DISPERSION =
      OF_STATE.required(
          "dispersion",
          Values.number(Bound.upTo(3)),
          "The logarithmic standard deviation of the fragility");
  private static final Key<Double> REPAIR =
      OF_STATE.required(
          "repair",
          Values.number(Bound.between(0, 1)),
          "The repair cost, as a fraction of the group's value");

  private static final Keys OF_GROUP = new Keys();
  private static final Key<ComponentGroup.Driver> RESPONSE =
      OF_GROUP.required(
          "response",
          Values.choice(ComponentGroup.Driver.class),
          "What damages the group: its storey's drift, or the acceleration at its storey's foot");
  private static final Key<Double> FRACTION =
      OF_GROUP.required(
          "fraction",
          Values.number(Bound.upTo(1)),
          "The group's value, as a fraction of the replacement cost");
  private static final Key<List<Section>> STATES =
      OF_GROUP.required(
          "damage_states", OF_STATE.type().list(), "The damage states, from the lightest up");

  static final Keys KEYS = new Keys();
  private static final Key<Map<String, Section>> COMPONENTS =
      KEYS.required("components", OF_GROUP.type().byName(), "The groups of components, by name");

  private ComponentsReader() {}

  static List<ComponentGroup> read(Section options) {
    List<ComponentGroup> groups = new ArrayList<>();
    Map<String, Section> given = options.get(COMPONENTS);
    given.forEach((name, section) -> groups.add(group(name, section)));
    double total = groups.stream().mapToDouble(ComponentGroup::fraction).sum();
    if (groups.isEmpty() && options.has(COMPONENTS)) {
      options.entry(COMPONENTS).problem("'components' needs at least one group.");
    } else if (total > 1 + 1e-9
        && given.values().stream().allMatch(group -> group.entry(FRACTION).sound())) {
      options
          .entry(COMPONENTS)
          .problem(
              "The fractions of the components add up to %s, which is more than the replacement"
                  + " cost. Make their sum at most 1.",
              Words.number(total, 6));
    }
    return groups;
  }

  private static ComponentGroup group(String name, Section group) {
    ComponentGroup.Driver response = group.get(RESPONSE);
    Type<Double> median =
        response == ComponentGroup.Driver.DRIFT
            ? Values.number(Bound.POSITIVE_FRACTION.usually(0.0002, 0.15))
            : Values.quantity("g", Bound.POSITIVE);
    List<Section> given = group.get(STATES);
    List<DamageState> states =
        given.stream()
            .map(
                state ->
                    new DamageState(
                        median.read(state.get(MEDIAN)), state.get(DISPERSION), state.get(REPAIR)))
            .toList();
    if (states.isEmpty() && group.has(STATES)) {
      group.entry(STATES).problem("'damage_states' needs at least one state.");
    }
    for (int i = 1; i < states.size(); i++) {
      if (states.get(i).median() <= states.get(i - 1).median()) {
        outOfOrder(given, i, MEDIAN, "must be above");
      }
      if (states.get(i).repair() < states.get(i - 1).repair()) {
        outOfOrder(given, i, REPAIR, "must not be below");
      }
    }
    return new ComponentGroup(name, response, group.get(FRACTION), states);
  }

  private static void outOfOrder(List<Section> states, int place, Key<?> key, String rule) {
    Entry entry = states.get(place).entry(key);
    if (entry.sound() && states.get(place - 1).entry(key).sound()) {
      entry.problem(
          "The %s of damage state %d %s that of state %d. List the states from the lightest to the"
              + " heaviest.",
          entry.name(), place + 1, rule, place);
    }
  }
}
