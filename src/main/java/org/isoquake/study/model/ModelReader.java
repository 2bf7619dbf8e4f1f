package org.isoquake.study.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;
import org.isoquake.study.file.StudyFile;

/** Reads {@code model}. */
public final class ModelReader {
  private ModelReader() {}

  /** The model, unless its type is unknown. */
  public static Optional<Model> read(Entry model, StudyFile file, Point median) {
    UnaryOperator<Point> toMedian = point -> file.design().and(point).and(median);
    return model
        .section()
        .byKind(
            "type",
            Map.of(
                "shear", section -> new Model(ShearReader.read(section, toMedian), Map.of()),
                "frame", section -> new Model(new FrameReader(section).read(), Map.of()),
                "tcl", section -> new TclReader(section, file).read()));
  }

  /** Each of the parts at one point. */
  static <T> List<T> at(List<? extends Function<Point, ? extends T>> parts, Point point) {
    return parts.stream().<T>map(part -> part.apply(point)).toList();
  }

  /** The ratio under {@code damping}. */
  static Formula dampingRatio(Section model, Optional<Section> damping) {
    if (damping.isEmpty()) {
      model.entry().warning("The model has no 'damping', so its storeys have none.");
    }
    return damping
        .map(section -> section.required("ratio").formula(Dimension.NONE, Bound.FRACTION))
        .orElse(Formula.of(0));
  }
}
