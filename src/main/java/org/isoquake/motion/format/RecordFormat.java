package org.isoquake.motion.format;

import java.util.List;

/** A file format, which is known by its content. */
interface RecordFormat {

  boolean recognises(Lines lines);

  List<Series> read(Lines lines);
}
