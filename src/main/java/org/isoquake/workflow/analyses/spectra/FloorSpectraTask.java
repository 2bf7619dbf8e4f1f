package org.isoquake.workflow.analyses.spectra;

import static org.isoquake.input.Bound.FRACTION;
import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Stripe;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Extras;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.ComparedCurve;
import org.isoquake.workflow.sweep.CurveFigure;

/** The mean spectra of the median model's floors. */
public final class FloorSpectraTask implements Task {
  private static final int MOST_PANELS = 6;

  private static final Keys KEYS = new Keys(ResponseSource.KEYS);
  private static final Key<List<Double>> PERIODS =
      KEYS.optional(
          "periods",
          quantity("s", Bound.between(0.01, 20)).list(),
          "The periods of the spectra; by default 60 periods from 0.02 to 6 s");
  private static final Key<Double> DAMPING =
      KEYS.optional("damping", number(FRACTION), "0.05", "The equipment's damping ratio");
  private static final Key<Boolean> FIXED_BASE =
      KEYS.optional(
          "fixed_base",
          FLAG,
          "true",
          "Whether the fixed-base counterpart is shown too, if the model has one");

  public static final Method METHOD =
      new Method("floor_spectra", "Floor response spectra", KEYS, FloorSpectraTask::new);

  private final Setup setup;
  private final Optional<IntensityLevel> level;
  private final double[] periods;
  private final double damping;
  private final List<Variant> variants;

  private FloorSpectraTask(Section options, Setup setup) {
    this.setup = setup;
    new Preconditions(options, setup).records().levels();
    level =
        options.has(ResponseSource.LEVEL)
            ? ResponseSource.level(options, setup)
            : setup.levels().stream()
                .filter(intensityLevel -> intensityLevel.equals(setup.seismicInput().shownLevel()))
                .findFirst();
    periods =
        options
            .find(PERIODS)
            .map(
                given -> given.stream().mapToDouble(period -> period).sorted().distinct().toArray())
            .orElse(ResponseSpectrum.periods(0.02, 6, 60));
    options.entry().requireAtMost(500, periods.length, "period");
    damping = options.get(DAMPING);
    variants =
        options.get(FIXED_BASE) && setup.hasFixedBase()
            ? List.of(Variant.OWN, Variant.FIXED_BASE)
            : List.of(Variant.OWN);
  }

  @Override
  public long unplannedRuns() {
    return (long) variants.size()
        * level.map(setup.seismicInput()::suite).map(Suite::size).orElse(0);
  }

  @Override
  public Optional<String> needsExactRuns() {
    return Optional.of(
        "'floor_spectra', which needs an exact run for every record. Move that analysis to a"
            + " separate study, or ask for spectral accelerations as responses.");
  }

  @Override
  public Chapter run(Session session) {
    Vocabulary words = setup.vocabulary();
    IntensityLevel at = level.orElseThrow();
    Display display = Display.ACCELERATION.named("spectral acceleration");
    Chapter chapter =
        new Chapter("Floor spectra")
            .paragraph(
                "The spectra give the peak pseudo-acceleration of light equipment with %s damping"
                    + " on each floor of the median model at %s, as the mean over the records. If"
                    + " the excitation is bidirectional, the greater of the x and y values is"
                    + " used.",
                Words.percent(damping), words.level(at));
    Table table =
        chapter.summaryFile("floor-spectra", "model level floor period mean largest runs");
    Extras extras =
        new Extras(
            List.of(),
            Arrays.stream(periods)
                .mapToObj(period -> new Extras.Oscillator(Double.toString(period), period, damping))
                .toList());
    Map<Integer, Plot> panels = new TreeMap<>();
    Axis up = display.axis().fromZero();
    List<String> peaks = new ArrayList<>();
    for (Variant variant : variants) {
      String model = setup.label(variant);
      List<Demand> demands = extras.demands(setup.building(variant, setup.space().median()));
      List<double[]> runs =
          session.demands(
              variant,
              new Stripe(
                  setup.space().median(),
                  at.intensity(),
                  Stripe.allRecords(setup.seismicInput().suite(at).size())),
              extras);
      if (runs.size() < setup.seismicInput().suite(at).size()) {
        chapter.warning(
            "The floor spectra of the %s model exclude %s that collapsed or gave no result, so they"
                + " may be too low.",
            model, Words.count(setup.seismicInput().suite(at).size() - runs.size(), "run"));
      }
      List<Integer> floors =
          demands.stream()
              .filter(demand -> demand.kind() == ResponseKind.ACCELERATION && !runs.isEmpty())
              .map(Demand::number)
              .toList();
      int first = demands.size() - floors.size() * periods.length;
      for (int f = 0; f < floors.size(); f++) {
        double[] means = new double[periods.length];
        for (int p = 0; p < periods.length; p++) {
          int place = first + p * floors.size() + f;
          double[] values = runs.stream().mapToDouble(run -> run[place]).toArray();
          means[p] = Statistics.mean(values);
          table.add(
              model,
              at.name(),
              floors.get(f),
              periods[p],
              means[p],
              StatUtils.max(values),
              values.length);
        }
        panels
            .computeIfAbsent(
                floors.get(f),
                floor -> new Plot("Floor level " + floor, Axis.of("Period (s)").logarithmic(), up))
            .line(Words.capitalised(model), periods, means, Pen.series(variants.indexOf(variant)));
        if (variant.equals(Variant.OWN)) {
          chapter.forSweep(
              ComparedCurve.of(
                  new CurveFigure(
                      table.name(),
                      "floor-spectra",
                      "Mean floor spectra at " + words.level(at),
                      new Display("period", "s", 1),
                      true,
                      display),
                  "Floor level " + floors.get(f),
                  periods,
                  p -> Estimate.of(means[p])));
        }
        if (f == floors.size() - 1) {
          int top = ArrayUtils.indexOf(means, StatUtils.max(means));
          peaks.add(
              display.write(means[top])
                  + " at "
                  + Words.number(periods[top], 2)
                  + " s"
                  + (variants.size() > 1 ? " for the " + model + " model" : ""));
        }
      }
    }
    if (!peaks.isEmpty()) {
      chapter.finding(
          "At %s, the peak of the roof's mean spectrum is %s.",
          words.level(at), String.join(", compared with ", peaks));
    }
    List<Plot> all = List.copyOf(panels.values());
    int count = Math.min(MOST_PANELS, all.size());
    return chapter.figure(
        "floor-spectra",
        "Mean floor spectra at " + words.level(at) + ".",
        IntStream.range(0, count)
            .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
            .toList());
  }
}
