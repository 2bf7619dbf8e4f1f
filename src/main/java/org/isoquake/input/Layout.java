package org.isoquake.input;

import java.util.List;
import java.util.Map;

/** What a value looks like in the file. The schema and the messages about keys come from this. */
sealed interface Layout {
  /** One value: one of {@code words}, if there are any. {@code hint} gives its unit and bounds. */
  record Single(List<String> words, String hint) implements Layout {}

  /** A list, or one item that stands for a list of one. */
  record Many(Layout item) implements Layout {}

  /** A mapping whose keys are names that the user chose. */
  record Named(Layout value) implements Layout {}

  /** A mapping with declared keys. */
  record Fixed(Keys keys) implements Layout {}

  /** A mapping whose other keys depend on the word under {@code key}. */
  record Kinds(String key, Map<String, Keys> byWord) implements Layout {}

  /** A mapping whose keys are those of another part of the study, which {@code hint} names. */
  record Borrowed(String hint) implements Layout {}

  /** One of two layouts. */
  record Either(Layout first, Layout second) implements Layout {}
}
