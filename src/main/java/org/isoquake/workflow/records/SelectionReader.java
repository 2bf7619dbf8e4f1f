package org.isoquake.workflow.records;

import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.byKind;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.range;
import static org.isoquake.input.Values.whole;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.Recording;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Selection;
import org.isoquake.motion.Selector;
import org.isoquake.motion.SpectralComponent;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.probability.Interval;

/** The keys of {@code records: select}. */
final class SelectionReader {
  private static final int FITTED_PERIODS = 40;
  private static final Type<Integer> SIZE = whole(1, 10_000);

  private static final Keys BIN = new Keys();
  private static final Key<Interval> MAGNITUDE =
      BIN.optional("magnitude", range("", NOT_NEGATIVE), "The smallest and largest magnitudes");
  private static final Key<Interval> DISTANCE =
      BIN.optional(
          "distance",
          range("km", NOT_NEGATIVE),
          "The smallest and largest source-to-site distances");

  private static final Keys SHARED = new Keys();
  private static final Key<Optional<TargetSpectrum>> SPECTRUM =
      SHARED.required("spectrum", SpectrumReader.TYPE, "The target spectrum");
  private static final Key<Interval> PERIODS =
      SHARED.optional(
          "periods",
          range("s", IntensityReader.PERIOD_BOUND),
          "The range of periods over which the target is fitted; by default, from 0.1 s to 4 s");
  private static final Key<Interval> VS30 =
      SHARED.optional(
          "vs30", range("m/s", NOT_NEGATIVE), "The range of Vs30 of the recording sites");

  private static final Key<Boolean> PAIRS =
      SHARED.optional(
          "pairs",
          FLAG,
          "false",
          "Whether both horizontal components of a recording are selected together, even for a"
              + " model with unidirectional excitation");

  private static final Key<SpectralComponent> COMPONENT =
      SHARED.optional(
          "component",
          choice("rotd50", "rotd100", "srss")
              .map(word -> SpectralComponent.valueOf(word.toUpperCase(Locale.ROOT))),
          "The spectrum of a pair of horizontal components that is compared with the target: the"
              + " median over all directions (rotd50, the default), the maximum direction"
              + " (rotd100), or the square root of the sum of the squares (srss)");
  private static final Key<Double> AT_LEAST =
      SHARED.optional(
          "at_least",
          number(Bound.upTo(2)),
          "A fraction of the target, such as 90 %; all scale factors are raised by one multiplier"
              + " until the mean spectrum is nowhere below it within 'periods'");

  private static final Keys BY_BINS = new Keys(SHARED);
  private static final Key<List<Selection.Bin>> BINS =
      BY_BINS.optional(
          "bins",
          BIN.type(SelectionReader::bin).list(),
          "The bins, each a range of magnitude and distance");
  private static final Key<Integer> PER_BIN =
      BY_BINS.optional("per_bin", SIZE, "12", "The number of records to select from each bin");
  private static final Key<Integer> BINNED_PER_EVENT =
      BY_BINS.optional("per_event", SIZE, "6", "The largest number of records from one earthquake");
  private static final Key<Double> BINNED_SCALE =
      BY_BINS.optional(
          "max_scale",
          number(Bound.atLeast(1)),
          "The largest scale factor; its reciprocal is the smallest");

  private static final Keys BEST_FIT = new Keys(SHARED, BIN);
  private static final Key<Integer> COUNT =
      BEST_FIT.required("count", SIZE, "The number of records to select");
  private static final Key<Integer> PER_EVENT =
      BEST_FIT.optional("per_event", SIZE, "3", BINNED_PER_EVENT.help());
  private static final Key<Double> SCALE =
      BEST_FIT.optional("max_scale", BINNED_SCALE.type(), "4", BINNED_SCALE.help());

  private static final Keys CONDITIONAL = new Keys(ScenarioReader.KEYS, BIN);
  private static final Key<Integer> LEVEL_COUNT =
      CONDITIONAL.required(
          "count", SIZE, "The number of records to select for each intensity level");
  private static final Key<Interval> MATCHED =
      CONDITIONAL.optional(
          "periods",
          PERIODS.type(),
          "The range of periods over which the target is matched; by default, from 0.1 s to twice"
              + " the conditioning period");
  private static final Key<Interval> SITES = CONDITIONAL.optional("vs30", VS30.type(), VS30.help());
  private static final Key<Boolean> PAIRED =
      CONDITIONAL.optional("pairs", FLAG, "false", PAIRS.help());
  private static final Key<Integer> LEVEL_PER_EVENT =
      CONDITIONAL.optional(
          "per_event",
          SIZE,
          "The largest number of records from one earthquake at each level; by default, there is no"
              + " limit");
  private static final Key<Double> LEVEL_SCALE =
      CONDITIONAL.optional("max_scale", BINNED_SCALE.type(), "10", BINNED_SCALE.help());
  private static final Key<Integer> SEED =
      CONDITIONAL.optional(
          "seed",
          whole(0, Integer.MAX_VALUE),
          "1",
          "The seed of the simulated spectra; a different seed may give different suites");

  /** A way to select. */
  sealed interface Choice permits Chooser, ConditionalSelection {
    /** Whether the study asks for both horizontal components of each recording. */
    boolean inPairs();
  }

  /**
   * A way to select one suite for all intensity levels.
   *
   * @param componentChosen whether the study names the component, and does not just take the
   *     default
   * @param limitsEvents whether the limit per earthquake matters, among so many records
   * @param among chooses among a library, unless the options cannot be read
   */
  record Chooser(
      boolean inPairs,
      boolean componentChosen,
      double greatestScale,
      IntPredicate limitsEvents,
      Function<Map<Recording, Catalogue.Item>, Optional<Selection>> among)
      implements Choice {}

  static final Type<Optional<Choice>> TYPE =
      byKind(
          "method",
          List.of(
              new Kind<>(
                  "bins",
                  BY_BINS,
                  keys ->
                      chooser(
                          keys,
                          true,
                          keys.find(BINS).orElse(Selector.USUAL_BINS),
                          keys.get(PER_BIN),
                          BINNED_PER_EVENT,
                          keys.find(BINNED_SCALE).orElse(Double.POSITIVE_INFINITY))),
              new Kind<>(
                  "best-fit",
                  BEST_FIT,
                  keys ->
                      chooser(
                          keys,
                          false,
                          List.of(bin(keys)),
                          keys.get(COUNT),
                          PER_EVENT,
                          keys.get(SCALE))),
              new Kind<>("conditional-spectrum", CONDITIONAL, SelectionReader::conditional)));

  private SelectionReader() {}

  private static Choice conditional(Section select) {
    Map<String, Predicate<Catalogue.Item>> ranges = new LinkedHashMap<>();
    select
        .find(MAGNITUDE)
        .ifPresent(range -> ranges.put(MAGNITUDE.name(), item -> holds(range, item.magnitude())));
    select
        .find(DISTANCE)
        .ifPresent(range -> ranges.put(DISTANCE.name(), item -> holds(range, item.distance())));
    select
        .find(SITES)
        .ifPresent(range -> ranges.put(SITES.name(), item -> holds(range, item.vs30())));
    return new ConditionalSelection(
        select,
        select.get(PAIRED),
        select.get(LEVEL_COUNT),
        select.find(LEVEL_PER_EVENT).orElse(Integer.MAX_VALUE),
        select.get(LEVEL_SCALE),
        select.get(SEED),
        select.find(MATCHED),
        ranges);
  }

  /** A value that is not known lies in no range. */
  private static boolean holds(Interval range, double value) {
    return value >= range.lower() && value <= range.upper();
  }

  private static Choice chooser(
      Section select,
      boolean byBins,
      List<Selection.Bin> bins,
      int count,
      Key<Integer> eventLimit,
      double cap) {
    int perEvent = select.get(eventLimit);
    Optional<SpectralComponent> component = select.find(COMPONENT);
    Optional<Double> atLeast = select.find(AT_LEAST);
    Interval range = select.find(PERIODS).orElse(new Interval(0.1, 4));
    double[] periods = ResponseSpectrum.periods(range.lower(), range.upper(), FITTED_PERIODS);
    select
        .get(SPECTRUM)
        .ifPresent(
            target ->
                SpectrumTable.warnIfExtended(
                    select.entry(SPECTRUM),
                    target,
                    "the selection",
                    byBins ? 0 : range.lower(),
                    range.upper()));
    return new Chooser(
        select.get(PAIRS),
        component.isPresent(),
        cap,
        // A study that asks for every record only scales a suite that is already chosen.
        offered -> byBins || count < offered || select.has(eventLimit),
        library -> {
          Map<Recording, Catalogue.Item> onSite = new LinkedHashMap<>(library);
          select
              .find(VS30)
              .ifPresent(site -> onSite.values().removeIf(item -> !holds(site, item.vs30())));
          return select
              .get(SPECTRUM)
              .filter(target -> select.complete())
              .map(
                  target ->
                      new Selector(
                              byBins,
                              target,
                              periods,
                              bins,
                              count,
                              perEvent,
                              cap,
                              component.orElse(SpectralComponent.ROTD50),
                              atLeast,
                              Targets.corners(target))
                          .select(onSite));
        });
  }

  private static Selection.Bin bin(Section section) {
    Selection.Bin any = Selection.Bin.ANY;
    Interval magnitude =
        section.find(MAGNITUDE).orElse(new Interval(any.leastMagnitude(), any.greatestMagnitude()));
    Interval distance = section.find(DISTANCE).orElse(new Interval(any.nearest(), any.farthest()));
    return new Selection.Bin(
        magnitude.lower(), magnitude.upper(), distance.lower(), distance.upper());
  }
}
