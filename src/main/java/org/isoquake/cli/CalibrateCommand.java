package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.calibration.fit.BearingType;
import org.isoquake.calibration.fit.Coefficient;
import org.isoquake.calibration.fit.Coefficients;
import org.isoquake.calibration.fit.Effect;
import org.isoquake.calibration.fit.FitRequest;
import org.isoquake.report.Report;
import org.isoquake.report.Units;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.FilePaths;
import org.isoquake.text.Words;
import org.isoquake.workflow.calibration.CalibratedYaml;
import org.isoquake.workflow.calibration.CalibrationFiles;
import org.isoquake.workflow.calibration.MeasuredTests;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoquake calibrate}. */
@Command(
    name = "calibrate",
    description = "Fits a bearing to its tests, or derives random variables from production tests.")
final class CalibrateCommand extends Subcommand {
  private static final List<String> OF_A_FIT =
      List.of("--hysteresis", "--fix", "--with", "--without", "--in-sequence");

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Tables of measured displacements and forces, summaries, or tables of production tests.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "KIND",
      required = true,
      description = "The bearing's type, as in a study.")
  String type = "";

  @Option(
      names = "--to",
      paramLabel = "FILE",
      required = true,
      description = "The YAML file to write.")
  Path to = Path.of("");

  @Mixin TestOptions tests = new TestOptions();

  @Option(
      names = "--hysteresis",
      paramLabel = "LAW",
      description =
          "bilinear; bouc-wen for lead-rubber; or grant for high-damping rubber. Default: the one"
              + " that fits better for lead-rubber, and grant.")
  @Nullable String hysteresis;

  @Option(
      names = "--fix",
      paramLabel = "KEY=VALUE",
      description =
          "A known value of one bearing, such as heating.core_diameter=140mm. It is not fitted.")
  List<String> fixed = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "EFFECT",
      split = ",",
      description =
          "Effects that the law must have: heating, scragging, mullins, viscosity, stiffening or"
              + " velocity.")
  List<String> required = new ArrayList<>();

  @Option(
      names = "--without",
      paramLabel = "EFFECT",
      split = ",",
      description = "Effects that the law must not have.")
  List<String> excluded = new ArrayList<>();

  @Option(
      names = "--in-sequence",
      description =
          "The tests were run on one bearing in this order, so that each scragged it for the next.")
  boolean inSequence;

  @Option(
      names = "--production",
      description =
          "Each test is that of another bearing. Random variables are written in place of a law.")
  boolean production;

  @Option(
      names = "--layer",
      paramLabel = "N",
      description = "With production tests, the number of these bearings in the isolation layer.")
  @Nullable Integer layer;

  @Option(
      names = "--units",
      paramLabel = "si|us",
      description = "The units of the YAML and the report. Default: si.")
  String units = "si";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the report. Default: NAME-calibration beside the YAML file.")
  @Nullable Path folder;

  private enum Hysteresis {
    BILINEAR,
    BOUC_WEN,
    GRANT
  }

  @Override
  public Integer call() throws IOException {
    BearingType kind = OptionValues.choice("--type", type, BearingType.class);
    Units system = OptionValues.choice("--units", units.toLowerCase(Locale.ROOT), Units.class);
    CalibrationFiles output =
        new CalibrationFiles(to, folder != null ? folder : FilePaths.beside(to, "-calibration"));
    output.requireFree();
    MeasuredTests measured = tests.of(files);
    boolean ofProduction = production || measured.holdsProductionTable();
    if (ofProduction ? OF_A_FIT.stream().anyMatch(this::given) : layer != null) {
      throw new StudyException(
          ofProduction
              ? "No law is fitted to production tests, so "
                  + Words.list(OF_A_FIT.stream().filter(this::given).toList())
                  + " would have no effect."
              : "--layer applies to production tests. If each file is the test of another bearing,"
                  + " add --production.");
    }
    (ofProduction
            ? output.writeProduction(measured, kind, Optional.ofNullable(layer), system)
            : output.writeFit(measured, request(kind, measured), system))
        .forEach(out()::println);
    out().println("Wrote " + to);
    out().println("Report: " + output.folder().resolve(Report.PAGE));
    return Main.DONE;
  }

  private FitRequest request(BearingType kind, MeasuredTests measured) {
    Set<Effect> with = effects("--with", required);
    Set<Effect> without = effects("--without", excluded);
    Optional<Hysteresis> loop =
        Optional.ofNullable(hysteresis)
            .map(word -> OptionValues.choice("--hysteresis", word, Hysteresis.class));
    if (loop.isPresent()
        && !(kind == BearingType.LEAD_RUBBER && loop.get() != Hysteresis.GRANT)
        && !(kind == BearingType.HIGH_DAMPING_RUBBER && loop.get() != Hysteresis.BOUC_WEN)) {
      throw new StudyException(
          "--hysteresis takes bilinear or bouc-wen for lead-rubber, and bilinear or grant for"
              + " high-damping-rubber. Other types are fitted with one hysteresis model.");
    }
    if (loop.equals(Optional.of(Hysteresis.BOUC_WEN))) {
      with.add(Effect.SMOOTHNESS);
    }
    if (measured.load().isPresent() && !kind.slides()) {
      throw new StudyException(
          "--load has no effect on a rubber bearing. The fitted stiffness is the one under the load"
              + " of the test.");
    }
    if (measured.rubberThickness().isPresent() && kind.slides()) {
      throw new StudyException("--rubber-thickness does not apply to a sliding bearing.");
    }
    return new FitRequest(
        kind,
        loop.equals(Optional.of(Hysteresis.BILINEAR)),
        measured.count().orElse(1),
        measured.rubberThickness(),
        measured.load(),
        knownValues(),
        with,
        without,
        inSequence);
  }

  private static Set<Effect> effects(String option, List<String> words) {
    return words.stream()
        .map(word -> OptionValues.choice(option, word, Effect.class))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Effect.class)));
  }

  private Coefficients knownValues() {
    Coefficients values = Coefficients.NONE;
    for (String item : fixed) {
      String key = StringUtils.substringBefore(item, "=").strip();
      Coefficient coefficient =
          Stream.of(Coefficient.values())
              .filter(candidate -> candidate.key().equals(key))
              .findFirst()
              .orElseThrow(
                  () ->
                      new StudyException(
                          "--fix cannot set '"
                              + Words.excerpt(key)
                              + "'. "
                              + Words.suggestion(
                                  key,
                                  Stream.of(Coefficient.values()).map(Coefficient::key).toList())));
      if (values.has(coefficient)) {
        throw new StudyException("--fix gives '" + key + "' twice.");
      }
      String unit = CalibratedYaml.display(coefficient, Units.SI).unit();
      values =
          values.with(
              coefficient,
              OptionValues.quantity(
                      StringUtils.substringAfter(item, "="),
                      coefficient.dimension(),
                      Double.MIN_NORMAL,
                      Double.MAX_VALUE,
                      "--fix "
                          + key
                          + "= takes a value above zero"
                          + (unit.isEmpty() ? "" : " with a unit such as " + unit)
                          + " (--without leaves an effect out)")
                  .orElseThrow());
    }
    return values;
  }
}
