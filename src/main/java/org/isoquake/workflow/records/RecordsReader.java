package org.isoquake.workflow.records;

import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Values.range;
import static org.isoquake.input.Values.whole;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.ConditionalMatch;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Preparation;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Selection;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Interval;
import org.isoquake.text.Words;

/**
 * The keys of {@code records}: files, chosen and prepared if that is asked for, and synthetic
 * motions.
 */
final class RecordsReader {
  private static final Keys STEPS = new Keys();
  private static final Key<Interval> BAND =
      STEPS.optional(
          "band_pass",
          range("Hz", NOT_NEGATIVE),
          "The lower and upper corner frequencies of a band-pass filter");
  private static final Key<Interval> TRIM =
      STEPS.optional(
          "trim",
          range("", Bound.between(0, 1)),
          "The fractions of the Arias intensity between which each record is kept, such as [0.5 %,"
              + " 99.5 %]");
  private static final Key<Integer> BASELINE =
      STEPS.optional(
          "baseline", whole(0, 3), "The degree of the polynomial for baseline correction");

  static final Keys KEYS = new Keys(RecordedMotionsReader.KEYS);
  private static final Key<Optional<SelectionReader.Choice>> SELECT =
      KEYS.optional(
          "select",
          SelectionReader.TYPE,
          "The selection of records from the files, to fit a target spectrum");
  private static final Key<Preparation> PREPARE =
      KEYS.optional(
          "prepare",
          STEPS.type(RecordsReader::preparation),
          "The processing that is applied to each recorded ground motion");
  private static final Key<SyntheticReader> SYNTHETIC =
      KEYS.optional(
          "synthetic",
          SyntheticReader.KEYS.type(SyntheticReader::new),
          "The synthetic ground motions to generate");

  private final Section records;
  private final RecordedMotionsReader recorded;
  private final int components;
  private final boolean asGiven;

  /**
   * For a model that is excited in so many directions; {@code asGiven} says whether the suite is
   * also run with its records' own factors.
   */
  RecordsReader(Section records, int components, boolean vertical, boolean asGiven) {
    this.records = records;
    this.recorded = new RecordedMotionsReader(records, components, vertical, asGiven);
    this.components = components;
    this.asGiven = asGiven;
  }

  /** One suite, or one for each of these levels if the selection depends on the level. */
  Suite read(IntensityMeasure measure, List<IntensityLevel> levels) {
    if (!recorded.namesFiles() && !records.has(SYNTHETIC)) {
      records.entry().unmet("'records' needs 'files', a 'catalogue' or 'synthetic'. Add one.");
    }
    Preparation preparation = records.orDefaults(PREPARE);
    Optional<SelectionReader.Choice> choice = records.find(SELECT).flatMap(read -> read);
    boolean inPairs = components > 1 || choice.filter(SelectionReader.Choice::inPairs).isPresent();
    List<CandidateRecord> taken = recorded.read(inPairs, records.has(SELECT));
    if (choice.orElse(null) instanceof ConditionalSelection conditional) {
      return byLevel(conditional, complete(taken, inPairs), preparation, measure, levels);
    }
    Optional<Selection> selection = Optional.empty();
    if (choice.orElse(null) instanceof SelectionReader.Chooser chooser) {
      Map<Recording, CandidateRecord> offered = new LinkedHashMap<>();
      complete(taken, inPairs)
          .forEach(candidate -> offered.put(preparation.apply(candidate.recording()), candidate));
      selection = select(chooser, offered);
      taken = selection.map(result -> chosen(result, offered)).orElse(taken);
    }
    return suite(taken, preparation, measure, selection, Optional.empty());
  }

  private Suite byLevel(
      ConditionalSelection selection,
      List<CandidateRecord> offered,
      Preparation preparation,
      IntensityMeasure measure,
      List<IntensityLevel> levels) {
    Entry entry = records.entry(SELECT);
    if (asGiven) {
      entry.problem(
          "A conditional spectrum belongs to an intensity level, so its records cannot be run"
              + " as-given. Give only intensities under 'levels'.");
    } else if (levels.isEmpty()) {
      entry.problem(
          "A conditional spectrum belongs to an intensity level. Add 'levels' under 'intensity'.");
    }
    records
        .findEntry(SYNTHETIC)
        .ifPresent(
            synthetic ->
                synthetic.problem(
                    "Synthetic motions would spoil the match to the conditional spectrum. Remove"
                        + " 'synthetic'."));
    if (selection.perEvent() < selection.count()) {
      questionUnknownEvents(offered);
    }
    List<ConditionalSelection.Chosen> chosen =
        selection.choose(offered, preparation, measure, levels, components == 1);
    if (chosen.isEmpty() || asGiven || records.has(SYNTHETIC)) {
      // This stands in after a problem.
      return new Suite(
          Suite.NONE.recordings(),
          measure,
          Suite.NONE.provenance(),
          Optional.of(new double[] {1}).filter(any -> asGiven));
    }
    Map<Double, Suite> suites = new HashMap<>();
    for (int l = 0; l < levels.size(); l++) {
      suites.put(
          levels.get(l).intensity(),
          suite(
              chosen.get(l).runs(),
              preparation,
              measure,
              Optional.empty(),
              Optional.of(chosen.get(l).match())));
    }
    return Suite.byLevel(suites);
  }

  private void questionUnknownEvents(Collection<CandidateRecord> offered) {
    long unknown =
        offered.stream().filter(candidate -> candidate.about().event().isEmpty()).count();
    if (unknown > 0) {
      records
          .entry(SELECT)
          .warning(
              "No catalogue identifies the earthquake of %s, so the selection cannot apply its"
                  + " limit 'per_event' to any such record.",
              Words.count(unknown, "record"));
    }
  }

  /** The recorded motions that were taken, prepared, and then any synthetic ones. */
  private Suite suite(
      List<CandidateRecord> taken,
      Preparation preparation,
      IntensityMeasure measure,
      Optional<Selection> selection,
      Optional<ConditionalMatch> match) {
    List<Recording> generated =
        records.find(SYNTHETIC).map(synthetic -> synthetic.generate(components)).orElse(List.of());
    Set<String> names = new HashSet<>();
    List<Recording> all =
        Stream.concat(
                taken.stream().map(CandidateRecord::recording).map(preparation::apply),
                generated.stream())
            .map(recording -> distinctlyNamed(recording, names))
            .toList();
    questionMissingComponents(all);
    double[] factors =
        DoubleStream.concat(
                taken.stream().mapToDouble(CandidateRecord::factor),
                generated.stream().mapToDouble(motion -> 1))
            .toArray();
    Provenance provenance =
        new Provenance(
            taken.stream().map(candidate -> candidate.files(recorded.folder())).toList(),
            generated.size(),
            selection
                .map(Selection::target)
                .or(() -> records.find(SYNTHETIC).flatMap(SyntheticReader::target)),
            selection,
            preparation.description(),
            match);
    provenance
        .target()
        .filter(target -> measure.of(target).isPresent())
        .ifPresent(
            target ->
                SpectrumTable.warnIfExtended(
                    records.entry(),
                    target,
                    "the intensity measure",
                    measure instanceof IntensityMeasure.Spectral spectral
                        ? spectral.periods()
                        : new double[] {0}));
    Suite suite = new Suite(all, measure, provenance, Optional.of(factors).filter(any -> asGiven));
    for (int i = 0; i < suite.size(); i++) {
      if (!(suite.intensity(i) > 0)) {
        records
            .entry()
            .problem(
                "The record %s is all zeros and cannot be scaled. Remove it from the study.",
                all.get(i).name());
      }
    }
    return suite;
  }

  /** Tables tell records by their names, which a file may share even with a synthetic motion. */
  private static Recording distinctlyNamed(Recording recording, Set<String> taken) {
    String name = recording.name();
    for (int number = 2; !taken.add(name); number++) {
      name = recording.name() + " (" + number + ")";
    }
    return new Recording(name, recording.components(), recording.vertical());
  }

  /** The recordings that have every component that the study asks for. */
  private List<CandidateRecord> complete(List<CandidateRecord> offered, boolean inPairs) {
    boolean vertical = recorded.asksForVertical();
    List<CandidateRecord> complete =
        offered.stream()
            .filter(candidate -> !inPairs || candidate.y().isPresent())
            .filter(candidate -> !vertical || candidate.z().isPresent())
            .toList();
    String needed =
        !inPairs
            ? "a vertical component"
            : "two horizontal components" + (vertical ? " and a vertical one" : "");
    if (complete.isEmpty() && !offered.isEmpty()) {
      records
          .entry(SELECT)
          .problem(
              "No record could be selected, because none has %s. Give the missing components among"
                  + " the files, or in a catalogue.",
              needed);
    } else if (complete.size() < offered.size()) {
      records
          .entry(SELECT)
          .warning(
              "The selection excludes %s of the %s, because it needs %s.",
              offered.size() - complete.size(), Words.count(offered.size(), "record"), needed);
    }
    return complete;
  }

  private List<CandidateRecord> chosen(
      Selection selection, Map<Recording, CandidateRecord> offered) {
    return selection.chosen().stream()
        .map(
            chosen ->
                Objects.requireNonNull(offered.get(chosen.recording())).scaledBy(chosen.scale()))
        .flatMap(candidate -> components == 1 ? candidate.split() : Stream.of(candidate))
        .toList();
  }

  private void questionMissingComponents(List<Recording> all) {
    List<Recording> single =
        all.stream().filter(recording -> recording.components().size() < components).toList();
    if (!single.isEmpty()) {
      records
          .entry()
          .warning(
              "%s of %s, such as %s, will excite this three-dimensional model one way only, so its"
                  + " responses are underestimated. Give the second components, in 'files' or in"
                  + " 'files_y'.",
              single.size(), Words.count(all.size(), "record"), single.get(0).name());
    }
    List<Recording> level =
        all.stream().filter(recording -> recording.vertical().isEmpty()).toList();
    if (!level.isEmpty() && recorded.asksForVertical()) {
      records
          .entry()
          .warning(
              "There is no vertical component for %s of the %s, such as %s.",
              level.size(), Words.count(all.size(), "record"), level.get(0).name());
    }
  }

  private Optional<Selection> select(
      SelectionReader.Chooser chooser, Map<Recording, CandidateRecord> offered) {
    Entry entry = records.entry(SELECT);
    Map<Recording, Catalogue.Item> library = new LinkedHashMap<>();
    offered.forEach((recording, candidate) -> library.put(recording, candidate.about()));
    if (chooser.limitsEvents().test(library.size())) {
      questionUnknownEvents(offered.values());
    }
    Optional<Selection> selection = chooser.among().apply(library);
    List<String> shortfalls = selection.map(Selection::shortfalls).orElse(List.of());
    if (selection.filter(result -> result.chosen().isEmpty()).isPresent() && !offered.isEmpty()) {
      entry.problem("No record could be selected. %s", String.join(" ", shortfalls));
    }
    shortfalls.forEach(text -> entry.warning("%s", text));
    selection
        .filter(result -> result.mean().lowestRatio() > 0)
        .ifPresent(
            result -> {
              entry.note("%s", SelectionSection.describeMean(result, components == 1));
              new SelectionWarnings(entry, chooser, result).give(asGiven, records.has(SYNTHETIC));
            });
    return selection;
  }

  private static Preparation preparation(Section steps) {
    return new Preparation(
        steps
            .find(BAND)
            .map(band -> new double[] {band.lower() / (2 * Math.PI), band.upper() / (2 * Math.PI)}),
        steps.find(TRIM).map(fractions -> new double[] {fractions.lower(), fractions.upper()}),
        steps.find(BASELINE));
  }
}
