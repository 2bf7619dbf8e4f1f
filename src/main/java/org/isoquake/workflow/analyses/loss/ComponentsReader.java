package org.isoquake.workflow.analyses.loss;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/**
 * The component groups of a loss analysis. A group with the name of one of Hazus's changes the
 * figures that it gives. Any other must give them all.
 */
final class ComponentsReader {
  /** A time of less than a minute is probably meant as days. */
  static final Bound TIME = Bound.NOT_NEGATIVE.usually(60, 4e8);

  private static final Keys OF_STATE = new Keys();
  private static final Key<Entry> MEDIAN =
      OF_STATE.optional(
          "median", Values.VALUE, "The drift or the acceleration at which half reach this state");
  private static final Key<Double> DISPERSION =
      OF_STATE.optional(
          "dispersion",
          Values.number(Bound.upTo(3)),
          "The logarithmic standard deviation of the fragility");
  private static final Key<Double> REPAIR =
      OF_STATE.optional(
          "repair",
          Values.number(Bound.between(0, 1)),
          "The repair cost, as a fraction of the group's value");
  private static final Key<Double> REPAIR_TIME =
      OF_STATE.optional(
          "repair_time",
          Values.quantity("days", TIME),
          "The time to repair the group when it is in this state in every storey");

  private static final Keys OF_GROUP = new Keys();
  private static final Key<ComponentGroup.Driver> RESPONSE =
      OF_GROUP.optional(
          "response",
          Values.choice(ComponentGroup.Driver.class),
          "What damages the group: its storey's drift, or the acceleration at its storey's foot");
  private static final Key<Double> FRACTION =
      OF_GROUP.optional(
          "fraction",
          Values.number(Bound.between(0, 1)),
          "The group's value, as a fraction of the replacement cost; zero leaves it out");
  private static final Key<List<Section>> STATES =
      OF_GROUP.optional(
          "damage_states", OF_STATE.type().list(), "The damage states, from the lightest up");

  static final Keys KEYS = new Keys();
  private static final Key<Map<String, Section>> COMPONENTS =
      KEYS.optional(
          "components",
          OF_GROUP.type().byName(),
          "The groups of components by name, or changes and additions to those of Hazus");
  private static final Key<Section> HAZUS =
      KEYS.optional(
          "hazus",
          Hazus.KEYS.type(),
          "Hazus's groups: structure, drift_sensitive and acceleration_sensitive");

  private ComponentsReader() {}

  static List<ComponentGroup> read(Section options) {
    Map<String, ComponentGroup> byName = new LinkedHashMap<>();
    options
        .find(HAZUS)
        .ifPresent(choice -> Hazus.read(choice).forEach(group -> byName.put(group.name(), group)));
    if (options.has(HAZUS) && !options.has(COMPONENTS)) {
      return List.copyOf(byName.values());
    }
    Map<String, Section> given = options.get(COMPONENTS);
    given.forEach(
        (name, section) ->
            byName.put(name, group(name, section, Optional.ofNullable(byName.get(name)))));
    List<ComponentGroup> groups =
        byName.values().stream().filter(group -> group.fraction() > 0).toList();
    double total = groups.stream().mapToDouble(ComponentGroup::fraction).sum();
    if (groups.isEmpty() && options.has(COMPONENTS)) {
      options.entry(COMPONENTS).problem("'components' needs at least one group.");
    } else if (total > 1 + 1e-9
        && given.values().stream()
            .allMatch(
                group ->
                    group.complete() && group.findEntry(FRACTION).map(Entry::sound).orElse(true))) {
      options
          .entry(COMPONENTS)
          .problem(
              "The fractions of the components add up to %s, which is more than the replacement"
                  + " cost. Make their sum at most 1.%s",
              Words.number(total, 6),
              options.has(HAZUS)
                  ? " Hazus's groups alone add up to 1, so lower the 'fraction' of structure,"
                      + " drift_sensitive or acceleration_sensitive."
                  : "");
    }
    return groups;
  }

  /** A sentence on where the figures come from. */
  static String source(Section options) {
    return options
        .find(HAZUS)
        .map(
            choice ->
                Hazus.source(choice)
                    + (options.has(COMPONENTS) ? ", with the study's changes." : "."))
        .orElse("The study gives their figures.");
  }

  /** A key's value, which is needed unless there is a default. */
  private static <T> T overridden(Section section, Key<T> key, Optional<T> standard) {
    return section.find(key).or(() -> standard).orElseGet(() -> section.get(key));
  }

  private static ComponentGroup group(
      String name, Section group, Optional<ComponentGroup> standard) {
    ComponentGroup.Driver response =
        overridden(group, RESPONSE, standard.map(ComponentGroup::response));
    Optional<List<DamageState>> inherited =
        standard.filter(own -> own.response() == response).map(ComponentGroup::states);
    return new ComponentGroup(
        name,
        response,
        overridden(group, FRACTION, standard.map(ComponentGroup::fraction)),
        inherited.isPresent() && !group.has(STATES)
            ? inherited.get()
            : states(group, response, inherited));
  }

  /** A list as long as the inherited one changes it state by state. Any other replaces it. */
  private static List<DamageState> states(
      Section group, ComponentGroup.Driver response, Optional<List<DamageState>> inherited) {
    Type<Double> median =
        response == ComponentGroup.Driver.DRIFT
            ? Values.number(Bound.POSITIVE_FRACTION.usually(0.0002, 0.15))
            : Values.quantity("g", Bound.POSITIVE);
    List<Section> given = group.get(STATES);
    List<DamageState> states = new ArrayList<>();
    for (Section state : given) {
      Optional<DamageState> base =
          inherited.filter(all -> all.size() == given.size()).map(all -> all.get(states.size()));
      states.add(
          new DamageState(
              base.isPresent() && !state.has(MEDIAN)
                  ? base.get().median()
                  : median.read(state.get(MEDIAN)),
              overridden(state, DISPERSION, base.map(DamageState::dispersion)),
              overridden(state, REPAIR, base.map(DamageState::repair)),
              state
                  .find(REPAIR_TIME)
                  .orElse(base.map(DamageState::repairTime).orElse(Double.NaN))));
    }
    if (states.isEmpty() && group.has(STATES)) {
      group.entry(STATES).problem("'damage_states' needs at least one state.");
    }
    if (states.stream().map(state -> Double.isNaN(state.repairTime())).distinct().count() > 1) {
      group.entry(STATES).problem("Give a 'repair_time' for every damage state, or for none.");
    }
    for (int i = 1; i < states.size(); i++) {
      if (states.get(i).median() <= states.get(i - 1).median()) {
        outOfOrder(given, i, MEDIAN, "must be above");
      }
      if (states.get(i).repair() < states.get(i - 1).repair()) {
        outOfOrder(given, i, REPAIR, "must not be below");
      }
      if (states.get(i).repairTime() < states.get(i - 1).repairTime()) {
        outOfOrder(given, i, REPAIR_TIME, "must not be below");
      }
    }
    return states;
  }

  private static void outOfOrder(List<Section> states, int place, Key<?> key, String rule) {
    List<Section> pair = List.of(states.get(place), states.get(place - 1));
    List<Entry> given = pair.stream().flatMap(state -> state.findEntry(key).stream()).toList();
    if (!given.isEmpty()
        && given.stream().allMatch(Entry::sound)
        && pair.stream().allMatch(Section::complete)) {
      Entry entry = given.get(0);
      entry.problem(
          "The %s of damage state %d %s that of state %d. List the states from the lightest to the"
              + " heaviest.",
          entry.name(), place + 1, rule, place);
    }
  }
}
