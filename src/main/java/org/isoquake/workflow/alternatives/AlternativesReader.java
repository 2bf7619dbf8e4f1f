package org.isoquake.workflow.alternatives;

import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.keysOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isoquake.input.Entry;
import org.isoquake.input.Fragment;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.setup.Inheritance;
import org.isoquake.workflow.setup.Setup;

/** Reads {@code alternatives} and {@code compare_fixed_base}. */
public final class AlternativesReader {
  private static final int MOST_ALTERNATIVES = 12;
  private static final int LONGEST_NAME = 60;
  private static final String FIXED_BASE = "fixed-base";
  private static final String OWN_NAME = "as modelled";
  private static final String NONE = "none";
  // Bearings that were left over from the model would mix two systems, so these go together.
  private static final Set<String> BEARING_KEYS =
      Set.of("bearings", "bearing", "edge_bearing", "corner_bearing", "placed");

  private static final Keys CHANGES = new Keys();
  private static final Key<Entry> ISOLATION =
      CHANGES.optional(
          "isolation",
          keysOf("the model's isolation layer"),
          "The keys that replace those of the isolation layer. Any key that gives bearings replaces"
              + " all of the model's bearings, and the value none removes a key");
  private static final Key<Entry> BOUNDS =
      CHANGES.optional(
          "bounds",
          keysOrNone("'bounds'"),
          "The property modification factors that replace the study's 'bounds'");
  private static final Key<Entry> LIMITS =
      CHANGES.optional(
          "limits",
          keysOrNone("a limit").byName().readBy(entry -> entry),
          "The limits that are added, or that replace the study's limits of the same name");
  private static final Key<Entry> PARAMETERS =
      CHANGES.optional(
          "parameters",
          VALUE.byName().readBy(entry -> entry),
          "For a script, the parameters that are added, or that replace those of the same name");

  public static final Keys KEYS = new Keys();
  private static final Key<Map<String, Entry>> ALTERNATIVES =
      KEYS.optional(
          "alternatives",
          either(
                  Entry::isMapping,
                  CHANGES.type().readBy(entry -> entry),
                  choice(FIXED_BASE).readBy(entry -> entry))
              .byName(),
          "The isolation systems to compare, by name. Each gives what it changes in the study; {}"
              + " stands for the model's own system");
  private static final Key<Boolean> COMPARE_FIXED_BASE =
      KEYS.optional(
          "compare_fixed_base",
          FLAG,
          "false",
          "Whether every analysis is repeated for the fixed-base counterpart, and compared");

  private final Setup setup;
  private final Section root;
  private final Fragment study;
  private final FolderNames folders = new FolderNames();
  private final List<Alternative> alternatives = new ArrayList<>();
  private Optional<String> ownName = Optional.empty();

  /** Reads the alternatives of a study whose setup has been read, noting problems in its file. */
  public AlternativesReader(Setup setup) {
    this.setup = setup;
    root = setup.file().root();
    study =
        root.entry()
            .fragment()
            .without(List.of(ALTERNATIVES.name(), COMPARE_FIXED_BASE.name(), "report"));
    Map<String, Entry> named = root.find(ALTERNATIVES).orElse(Map.of());
    root.findEntry(ALTERNATIVES)
        .ifPresent(all -> all.requireAtMost(MOST_ALTERNATIVES, named.size(), "alternative"));
    named.forEach(this::read);
    if (root.get(COMPARE_FIXED_BASE) && !hasFixedBase()) {
      reserve(named, FIXED_BASE, "the fixed-base counterpart");
      addFixedBase(FIXED_BASE, root.entry(COMPARE_FIXED_BASE));
    }
    if (ownName.isEmpty()) {
      reserve(named, OWN_NAME, "the model's own system");
    }
    if (root.has(ALTERNATIVES) && alternatives.isEmpty()) {
      root.entry(ALTERNATIVES)
          .unmet(
              "'alternatives' has no system to compare with the model's own. Add one, such as"
                  + " 'fixed: fixed-base'.");
    }
  }

  /** The name of the model's own system. */
  public String ownName() {
    return ownName.orElse(OWN_NAME);
  }

  /** The other systems, in the order of the file. */
  public List<Alternative> alternatives() {
    return List.copyOf(alternatives);
  }

  private static Type<Entry> keysOrNone(String part) {
    return either(Entry::isMapping, keysOf(part), choice(NONE).readBy(entry -> entry));
  }

  private static void reserve(Map<String, Entry> named, String name, String holder) {
    Optional.ofNullable(named.get(name))
        .ifPresent(
            entry ->
                entry.problem(
                    "%s is the default name of %s. Rename this alternative.",
                    entry.name(), holder));
  }

  private boolean hasFixedBase() {
    return alternatives.stream().anyMatch(other -> other.inheritance().fixedBase());
  }

  private void read(String name, Entry entry) {
    if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
      entry.problem(
          "The name of an alternative must be one line of %s characters at most. Shorten %s.",
          LONGEST_NAME, entry.name());
    } else if (!entry.isMapping() && !entry.fragment().isText(FIXED_BASE)) {
      entry.problem(
          "The alternative %s must be a mapping of what it changes, {} for the model's own system,"
              + " or fixed-base.",
          entry.name());
    } else if (!entry.isMapping()) {
      addFixedBase(name, entry);
    } else if (!entry.fragment().keys().isEmpty()) {
      addChanged(name, CHANGES.type().read(entry));
    } else if (ownName.isPresent()) {
      entry.problem(
          "Both '%s' and %s name the model's own system. Remove one of them.",
          ownName.get(), entry.name());
    } else {
      ownName = Optional.of(name);
    }
  }

  private void addFixedBase(String name, Entry entry) {
    if (hasFixedBase()) {
      entry.problem(
          "Another alternative is already the fixed-base counterpart. Remove %s.", entry.name());
    } else if (setup.hasFixedBase()) {
      add(name, study.without(List.of(BOUNDS.name())), true, Set.of());
    } else if (setup.modelFails(model -> false)) {
      entry.problem(
          "%s asks for the fixed-base counterpart, but this model has none. That requires an"
              + " isolation layer and a storey or, for a script, the key 'fixed_base'.",
          entry.name());
    }
  }

  private void addChanged(String name, Section changes) {
    Fragment model = study.get("model");
    model = changes.has(ISOLATION) ? withLayer(model, changes.get(ISOLATION)) : model;
    model = changes.has(PARAMETERS) ? withParameters(model, changes.get(PARAMETERS)) : model;
    Fragment changed = study.with("model", model);
    if (changes.has(BOUNDS)) {
      changed =
          isNone(changes.get(BOUNDS))
              ? changed.without(List.of(BOUNDS.name()))
              : changed
                  .without(List.of(BOUNDS.name()))
                  .with(BOUNDS.name(), changes.get(BOUNDS).fragment());
    }
    if (changes.has(LIMITS)) {
      changed =
          changed.with(
              LIMITS.name(),
              merge(study.get(LIMITS.name()), changes.get(LIMITS), "the study's limits"));
    }
    add(name, changed, false, Set.copyOf(changes.entry().fragment().get(LIMITS.name()).keys()));
  }

  private void add(String name, Fragment contents, boolean fixedBase, Set<String> ownLimits) {
    alternatives.add(
        new Alternative(
            folders.next(name),
            setup.file().revised(contents),
            new Inheritance(setup, name, fixedBase, ownLimits)));
  }

  private Fragment withLayer(Fragment model, Entry changes) {
    Fragment levels = model.get("levels");
    List<Fragment> items = levels.items();
    int[] layers =
        IntStream.range(0, items.size())
            .filter(i -> items.get(i).keys().contains(ISOLATION.name()))
            .toArray();
    if (layers.length != 1) {
      changes.unmet(
          "'isolation' changes the model's isolation layer, so the model must have exactly one. It"
              + " has %s.",
          layers.length == 0 ? NONE : layers.length);
      return model;
    }
    Fragment level = items.get(layers[0]);
    Fragment layer = merge(level.get(ISOLATION.name()), changes, "the model's isolation layer");
    Map<String, Entry> given = changes.named();
    if (BEARING_KEYS.stream().anyMatch(key -> given.containsKey(key) && !isNone(given.get(key)))) {
      layer = layer.without(BEARING_KEYS.stream().filter(key -> !given.containsKey(key)).toList());
    }
    return model.with("levels", levels.withItem(layers[0], level.with(ISOLATION.name(), layer)));
  }

  private Fragment withParameters(Fragment model, Entry changes) {
    if (setup.modelFails(Model::writtenByUser)) {
      changes.problem(
          "'parameters' are passed to a script, but this model is not one. Give the other bearings"
              + " under 'isolation'.");
      return model;
    }
    Fragment parameters = model.get(PARAMETERS.name());
    if (!model.keys().contains(PARAMETERS.name())) {
      // Without 'parameters', the script gets each variable under its own name.
      for (String variable : setup.file().variables().keySet()) {
        parameters =
            setup.file().uses(variable)
                ? parameters.with(variable, Fragment.text(variable))
                : parameters;
      }
    }
    return model.with(PARAMETERS.name(), merge(parameters, changes, "the script's parameters"));
  }

  /** A mapping with keys added, replaced, or removed by the value none. */
  private static Fragment merge(Fragment original, Entry changes, String part) {
    List<String> removed = new ArrayList<>();
    Map<String, Entry> given = changes.named();
    if (given.isEmpty() && changes.sound()) {
      changes.problem("%s is empty. Give the keys that differ, or remove it.", changes.name());
    }
    given.forEach(
        (key, value) -> {
          if (isNone(value)) {
            removed.add(key);
            if (!original.keys().contains(key)) {
              value.problem(
                  "%s cannot be removed, because it is not in %s.%s",
                  value.name(),
                  part,
                  original.keys().isEmpty() ? "" : " " + Words.suggestion(key, original.keys()));
            }
          }
        });
    return original.overriddenBy(changes.fragment()).without(removed);
  }

  private static boolean isNone(Entry entry) {
    return entry.fragment().isText(NONE);
  }
}
