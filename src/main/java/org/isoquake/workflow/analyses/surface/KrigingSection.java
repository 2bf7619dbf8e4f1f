package org.isoquake.workflow.analyses.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.kriging.Kernel;
import org.isoquake.analysis.kriging.SobolIndices;
import org.isoquake.analysis.surface.DualResponseSurface;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/** What Kriging surfaces add to their chapter: their kernels and their Sobol indices. */
record KrigingSection(SurfaceResult result, List<String> factors, Setup setup, Chapter chapter) {
  private static final int MOST_PANELS = 6;

  void describe() {
    Table kernels =
        chapter.file("response-surface-kriging", "response statistic factor length nugget");
    for (Surface surface : result.surfaces()) {
      for (Statistic statistic : Statistic.values()) {
        Kernel kernel = surface.kriging(statistic).orElseThrow().fit().kernel();
        for (int f = 0; f < factors.size(); f++) {
          kernels.add(
              surface.response(),
              statistic.key(),
              factors.get(f),
              kernel.lengths()[f] / kernel.perDeviation()[f],
              kernel.nugget());
        }
      }
    }
    DualResponseSurface method = result.method();
    if (method.space().only(method.variables()).correlations().isEmpty()) {
      describeIndices(method);
    } else {
      chapter.paragraph(
          "Sobol indices are not given, because the variance cannot be divided uniquely among"
              + " correlated variables.");
    }
  }

  private void describeIndices(DualResponseSurface method) {
    Vocabulary words = setup.vocabulary();
    Table table = chapter.file("response-surface-sobol", "response level variable first total");
    List<String> variables = method.variables();
    IntensityLevel top =
        Collections.max(method.levels(), Comparator.comparingDouble(IntensityLevel::intensity));
    String subject = method.form() == Form.LOGNORMAL ? "median" : "mean";
    List<Plot> panels = new ArrayList<>();
    for (Surface surface : result.surfaces()) {
      for (IntensityLevel level : method.levels()) {
        SobolIndices found = surface.sobol(level.intensity());
        for (int v = 0; v < variables.size(); v++) {
          table.add(
              surface.response(),
              level.name(),
              variables.get(v),
              found.first()[v],
              found.total()[v]);
        }
        if (level.equals(top)
            && StatUtils.max(found.total()) > 0
            && FactorInfluence.of(surface, Statistic.MEAN, factors.size())
                .strongestVariable(setup, surface.response(), method.form())
                .isPresent()
            && panels.size() < MOST_PANELS) {
          String label = words.response(surface.response()).label();
          List<Integer> ranked =
              IntStream.range(0, variables.size())
                  .boxed()
                  .sorted(Comparator.comparingDouble(v -> -found.total()[v]))
                  .toList();
          panels.add(
              Panels.bars(
                  Words.capitalised(label),
                  Axis.of("Share of the variance").between(0, 1),
                  ranked,
                  v -> words.labels().of(variables.get(v)),
                  List.of("First order", "Total"),
                  v -> new double[] {found.first()[v], found.total()[v]}));
          chapter.finding(
              "On the Kriging surface, %s has the largest total Sobol index, %s, for the %s %s%s."
                  + " The indices do not include record-to-record variability.",
              variables.get(ranked.get(0)),
              Words.percent(found.total()[ranked.get(0)]),
              subject,
              label,
              words.at(level));
        }
      }
    }
    chapter.figure(
        Panels.ofBars(
            "surface-sobol",
            "Sobol indices of the " + subject + " over the records at " + words.level(top) + ".",
            panels,
            variables.size()));
  }
}
