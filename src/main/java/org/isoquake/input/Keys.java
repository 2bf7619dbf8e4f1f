package org.isoquake.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys of one kind of mapping. A reader declares each as a constant. */
public final class Keys {
  private final List<Keys> shared;
  private final List<Key<?>> declared = new ArrayList<>();

  /** Keys that include those of other mappings. */
  public Keys(Keys... shared) {
    this.shared = List.of(shared);
  }

  public <T> Key<T> required(String name, Type<T> type, String help) {
    return add(new Key<>(name, type, true, Optional.empty(), help));
  }

  /**
   * A key without a default. Where other keys make it necessary, the reader asks for it with {@link
   * Section#get}.
   */
  public <T> Key<T> optional(String name, Type<T> type, String help) {
    return add(new Key<>(name, type, false, Optional.empty(), help));
  }

  /** A key with a default, written as in a study. */
  public <T> Key<T> optional(String name, Type<T> type, String otherwise, String help) {
    return add(new Key<>(name, type, false, Optional.of(otherwise), help));
  }

  /** A mapping with these keys. */
  public Type<Section> type() {
    return new Type<>(new Layout.Fixed(this), entry -> new Section(entry, this, entry.named()));
  }

  /** A mapping with these keys, as a reader makes it. */
  public <T> Type<T> type(Function<Section, T> reader) {
    return type().map(reader);
  }

  List<Key<?>> all() {
    return Stream.concat(shared.stream().flatMap(keys -> keys.all().stream()), declared.stream())
        .toList();
  }

  private <T> Key<T> add(Key<T> key) {
    declared.add(key);
    return key;
  }
}
