package org.isoquake.input;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.text.Words;

/**
 * A mapping with declared keys. A key that is not declared, or that no reader uses, is an error.
 */
public final class Section {
  private final Entry entry;
  private final Map<String, Entry> given;
  private final Map<String, Key<?>> declared = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> lacking = new LinkedHashSet<>();
  private final IdentityHashMap<Key<?>, Object> values = new IdentityHashMap<>();
  private boolean reported;

  Section(Entry entry, Keys keys, Map<String, Entry> given) {
    this.entry = entry;
    this.given = given;
    keys.all().forEach(key -> declared.put(key.name(), key));
    keys.all().stream()
        .filter(key -> key.required() && !has(key))
        .forEach(key -> lacking.add(key.name()));
    reported = !entry.sound();
    entry.study().opened(this);
  }

  /** The mapping as a whole, for a problem that belongs to no one key. */
  public Entry entry() {
    return entry;
  }

  /** A key's entry, or its default's. With neither, the key is lacking. */
  public Entry entry(Key<?> key) {
    if (!declared.containsKey(key.name())) {
      throw new IllegalArgumentException(key.name() + " is not declared for " + entry.name());
    }
    used.add(key.name());
    if (!has(key) && key.otherwise().isEmpty()) {
      lacking.add(key.name());
    }
    return Objects.requireNonNullElseGet(
        given.get(key.name()), () -> entry.standIn(key.name(), key.otherwise()));
  }

  public boolean has(Key<?> key) {
    return given.containsKey(key.name());
  }

  /** A key's value, or its default. With neither, the key is lacking, and this is a stand-in. */
  @SuppressWarnings("unchecked") // A value is kept under the key that read it.
  public <T> T get(Key<T> key) {
    if (!values.containsKey(key)) {
      values.put(key, key.type().read(entry(key)));
    }
    return (T) Objects.requireNonNull(values.get(key));
  }

  /** A key's value, if it is given. */
  public <T> Optional<T> find(Key<T> key) {
    return has(key) ? Optional.of(get(key)) : Optional.empty();
  }

  /** A key's entry, if it is given. */
  public Optional<Entry> findEntry(Key<?> key) {
    return has(key) ? Optional.of(entry(key)) : Optional.empty();
  }

  /** The items of a list that may be left out. */
  public <T> List<T> all(Key<List<T>> key) {
    return find(key).orElse(List.of());
  }

  /** A mapping that may be left out, and then has its keys' defaults. */
  public <T> T orDefaults(Key<T> key) {
    return find(key).orElseGet(() -> key.type().read(entry.standIn(key.name(), Optional.empty())));
  }

  /** Whether every key is known and none that is needed is lacking. */
  public boolean complete() {
    return reported || (lacking.isEmpty() && declared.keySet().containsAll(given.keySet()));
  }

  void reportKeys() {
    if (reported) {
      return;
    }
    boolean complete = complete();
    reported = true;
    given.forEach(
        (name, value) -> {
          Key<?> key = declared.get(name);
          if (key == null) {
            value.keyProblem(
                value.name() + " is not a key of " + entry.name() + ". " + advice(name));
          } else if (complete && !used.contains(name)) {
            value.unmet(
                "%s is not used with the other keys of %s. Remove this key%s.",
                value.name(), entry.name(), meaning(key));
          }
        });
    lacking.forEach(
        name ->
            entry.keyProblem(
                Words.capitalised(entry.name())
                    + " lacks '"
                    + name
                    + "'. Add this key"
                    + Optional.ofNullable(declared.get(name)).map(Section::meaning).orElse("")
                    + "."));
  }

  /** A key's help in brackets. A symbol or an acronym at its start keeps its capital. */
  private static String meaning(Key<?> key) {
    String help = key.help();
    return " ("
        + (help.matches("(A|[A-Z][a-z]{2,}) .*") ? StringUtils.uncapitalize(help) : help)
        + ")";
  }

  private String advice(String name) {
    Optional<String> near =
        Words.nearest(name, declared.keySet()).filter(other -> Words.resembles(name, other));
    near.ifPresent(lacking::remove);
    String choices =
        declared.isEmpty()
            ? "It takes none."
            : "Its keys are: " + String.join(", ", declared.keySet()) + ".";
    List<String> homes = entry.study().homesOf(name, entry.name());
    boolean ofOtherKind =
        !homes.isEmpty()
            && homes.get(0).contains(" of '")
            && entry.name().contains(homes.get(0).split(" ", 2)[0]);
    return near.map(
            other ->
                "Did you mean '"
                    + other
                    + "'?"
                    + (ofOtherKind
                        ? " As written, the key belongs under " + homes.get(0) + "."
                        : ""))
        .orElse(homes.isEmpty() ? choices : "It belongs under " + String.join(" or ", homes) + ".");
  }
}
