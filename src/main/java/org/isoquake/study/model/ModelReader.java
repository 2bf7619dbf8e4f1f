package org.isoquake.study.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.probability.Point;
import org.isoquake.structure.Building;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;

/** Reads {@code model}. */
public final class ModelReader {
  private static final Map<String, Function<Section, Function<Point, ? extends Building>>> TYPES =
      Map.of("shear", ShearReader::read);

  private ModelReader() {}

  /** The building at each point, unless its type is unknown. */
  public static Optional<Function<Point, ? extends Building>> read(Entry model) {
    return model.section().byKind("type", TYPES);
  }

  /** Each of the parts at one point. */
  static <T> List<T> at(List<? extends Function<Point, ? extends T>> parts, Point point) {
    return parts.stream().<T>map(part -> part.apply(point)).toList();
  }
}
