package org.isoquake.study.task;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.report.chapter.VibrationChapter;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;

/** {@code analyses: random_vibration}. */
record VibrationTask(Setup setup) implements Task {
  static Task read(Section options, Setup setup) {
    if (!setup.excited() && setup.file().root().complete()) {
      options.entry().problem("'random_vibration' needs an 'excitation'. Add one.");
    }
    return new VibrationTask(setup);
  }

  @Override
  public String name() {
    return "random vibration";
  }

  @Override
  public Product run(Session session) {
    return Source.each(
            setup,
            Variant.OWN,
            List.of(setup.space().median()),
            solved ->
                new Product(
                    new VibrationChapter(
                            solved,
                            setup.responses(Variant.OWN),
                            setup.limits(),
                            setup.vocabulary())
                        .of(),
                    List.of(solved)),
            Optional.empty())
        .get(0);
  }
}
