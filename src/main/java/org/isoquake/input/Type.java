package org.isoquake.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How a value is read, and what it looks like. {@link Values} has the usual ones. */
public final class Type<T> {
  private final Layout layout;
  private final Function<Entry, T> reader;

  Type(Layout layout, Function<Entry, T> reader) {
    this.layout = layout;
    this.reader = reader;
  }

  /** The value; after a problem, which is noted at the entry, a stand-in. */
  public T read(Entry entry) {
    return reader.apply(entry);
  }

  public <U> Type<U> map(Function<T, U> then) {
    return new Type<>(layout, reader.andThen(then));
  }

  /** A value of this look that is read in another way, as when that depends on other keys. */
  public <U> Type<U> readBy(Function<Entry, U> other) {
    return new Type<>(layout, other);
  }

  public Type<List<T>> list() {
    return new Type<>(
        new Layout.Many(layout), entry -> entry.items().stream().map(reader).toList());
  }

  /** A list whose items warnings call by a noun and a number, such as "bearing group 2". */
  public Type<List<T>> numberedList(String noun) {
    return list()
        .readBy(
            entry -> {
              List<Entry> items = entry.items();
              for (int i = 0; i < items.size(); i++) {
                items.get(i).describeAs(noun + " " + (i + 1) + " of " + entry.owner());
              }
              return items.stream().map(reader).toList();
            });
  }

  /** Under names that the user chose. */
  public Type<Map<String, T>> byName() {
    return new Type<>(
        new Layout.Named(layout),
        entry -> {
          Map<String, T> values = new LinkedHashMap<>();
          entry.named().forEach((name, value) -> values.put(name, read(value)));
          return values;
        });
  }

  Layout layout() {
    return layout;
  }
}
