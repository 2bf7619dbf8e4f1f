package org.isoquake.workflow.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.engine.opensees.Installer;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.structure.Language;
import org.isoquake.structure.Mode;
import org.isoquake.text.Words;

/**
 * What is known of the median model before any time-history analysis.
 *
 * @param summary sentences for {@code check}, of which the first says what it is
 * @param sketch lines that draw it, for {@code check}
 * @param layer the lowest isolation layer of a shear model or a frame
 */
public record ModelSummary(
    List<String> summary,
    Chapter chapter,
    List<Mode> modes,
    List<String> sketch,
    Optional<IsolationLayer> layer) {
  /** How many modes are shown. */
  public static final int MODES = 3;

  /**
   * One whose chapter has only its outline so far.
   *
   * @param details further sentences for {@code check}, whose numbers the chapter should tabulate
   */
  public static ModelSummary of(List<String> outline, List<String> details, List<Mode> modes) {
    String text = String.join(" ", outline);
    return new ModelSummary(
        Stream.concat(outline.stream(), details.stream()).toList(),
        new Chapter("The model")
            .paragraph("%s", text)
            .lead(Topic.BUILDING, EvidenceRank.MEDIAN_MODEL, "%s", text),
        modes,
        List.of(),
        Optional.empty());
  }

  /**
   * Starts the table of periods. It has a column for the effective modal mass along each of these
   * axes.
   */
  public Table showModes(String caption, List<String> axes) {
    return chapter.show(
        "modes",
        caption,
        "Model | Mode | Period (s)",
        axes.stream().map(axis -> "Effective modal mass" + axis).toList());
  }

  /** With one more sentence, for {@code check} and in the chapter. */
  public ModelSummary saying(String sentence) {
    return new ModelSummary(
        Stream.concat(summary.stream(), Stream.of(sentence)).toList(),
        chapter.paragraph("%s", sentence),
        modes,
        sketch,
        layer);
  }

  public ModelSummary with(List<String> lines) {
    return new ModelSummary(summary, chapter, modes, lines, layer);
  }

  public ModelSummary with(Optional<IsolationLayer> lowest) {
    return new ModelSummary(summary, chapter, modes, sketch, lowest);
  }

  /** Of a model that needs OpenSees to be tried, where there is none. */
  public static ModelSummary untried(List<String> outline, Language language) {
    String line =
        "The model was not analysed, because OpenSees was not found. "
            + new Installer().howToGet(language);
    return of(Stream.concat(outline.stream(), Stream.of(line)).toList(), List.of(), List.of());
  }

  /** The periods, as they end a sentence. */
  public static String periods(List<Mode> modes) {
    return modes.stream()
            .map(mode -> Words.number(mode.period(), 4))
            .collect(Collectors.joining(", "))
        + " s.";
  }

  /** How a building stands, as that ends a sentence. */
  public static String support(boolean isolated, int storeysBelow) {
    return !isolated
        ? "fixed at the base."
        : storeysBelow == 0
            ? "isolated at the base."
            : "isolated above storey " + storeysBelow + ".";
  }

  public static String weight(double weight, Units units) {
    return "Weight: " + units.display("", Dimension.FORCE).write(weight, 5) + ".";
  }

  public static Plot modeShapes(String title, List<Mode> modes) {
    int floors = modes.get(0).shape().length;
    Plot plot =
        new Plot(
            title,
            Axis.of("Normalised displacement").between(-1.1, 1.1),
            Axis.of("Level").whole().fromZero());
    for (int i = 0; i < Math.min(MODES, modes.size()); i++) {
      Mode mode = modes.get(i);
      String participation =
          Double.isNaN(mode.massShare()) ? "" : " (" + percent(mode.massShare()) + " of the mass)";
      plot.line(
          "T" + (i + 1) + " = " + Words.number(mode.period()) + " s" + participation,
          ArrayUtils.insert(0, mode.shape(), 0),
          Statistics.spaced(0, floors, floors + 1),
          Pen.series(i));
    }
    return plot.vertical("", 0, Pen.GREY.thin());
  }

  /** A fraction of the mass, as a percentage. */
  public static String percent(double fraction) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
  }
}
