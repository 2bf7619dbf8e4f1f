package org.isoquake.motion.format;

import java.util.List;

/** A file format, which is known by its content. */
interface RecordFormat {
  String name();

  boolean recognises(Lines lines);

  List<Series> read(Lines lines);
}
