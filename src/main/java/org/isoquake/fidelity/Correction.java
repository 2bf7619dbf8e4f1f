package org.isoquake.fidelity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.Finished;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.runs.Histories;
import org.isoquake.runs.Ledger;
import org.isoquake.runs.Reading;
import org.isoquake.setup.Setup;
import org.isoquake.setup.Variant;
import org.isoquake.structure.Response;

/**
 * Learns a twin's correction. It is first shown the trials that a study asks for, and then chooses
 * exact runs among them in rounds. No choice depends on how many are allowed, so that allowing more
 * repeats none.
 */
public final class Correction {
  private static final int OPENING_STEPS = 5;
  private static final int LEAST_ROUND = 4;

  private final Setup setup;
  private final Fidelity fidelity;
  private final Twin twin;
  private final Case opening;
  private final Map<Variant, Pool> pools = new EnumMap<>(Variant.class);
  private final Map<Variant, Subject> subjects = new EnumMap<>(Variant.class);

  /** Does exact runs. */
  @FunctionalInterface
  public interface Teacher {
    List<Finished> run(List<Run> runs) throws IOException;
  }

  /**
   * Of a cheap model, which runs in its own campaign, and is tried on {@code first}. That is the
   * first exact run too.
   */
  public Correction(Setup setup, Fidelity fidelity, Campaign campaign, Trial first)
      throws IOException {
    this.setup = setup;
    this.fidelity = fidelity;
    twin = new Twin(setup, fidelity.model(setup), campaign);
    opening = twin.cases(Variant.OWN, List.of(first)).get(0);
    if (!opening.known() && opening.ending().status().failed()) {
      throw fidelity
          .entry()
          .failure("The cheap model failed its trial run: %s", opening.ending().note());
    }
    pool(Variant.OWN).add(opening);
  }

  /** The twin's answers as they are. What is asked of them is what exact runs are chosen from. */
  public Histories rehearsal() {
    return (variant, trials, responses) -> {
      Collection<Response> catalogue = Response.catalogue(setup.gauges(variant)).values();
      List<String> names =
          responses.stream().map(asked -> Subject.named(catalogue, asked).name()).toList();
      Pool pool = pool(Subject.of(variant));
      return twin.cases(variant, trials).stream()
          .map(
              each -> {
                pool.add(each);
                Finished run = new Finished(each.id(), each.run(), each.ending());
                return new Reading(
                    run,
                    each.ending().status() == Status.COMPLETED
                        ? names.stream().mapToDouble(name -> twin.value(each, name)).toArray()
                        : Reading.of(run, responses).values(),
                    true);
              })
          .toList();
    };
  }

  /** Does the exact runs, and gives the corrected answers. */
  public Histories learn(Teacher teacher) throws IOException {
    int most = fidelity.exactRuns();
    List<Case> next = new ArrayList<>(List.of(opening));
    pools.forEach(
        (variant, pool) -> {
          subjects.put(variant, new Subject(setup, twin, variant, pool.cases()));
          next.addAll(pool.openings(OPENING_STEPS));
        });
    Set<RunId> asked = new HashSet<>();
    while (!next.isEmpty()) {
      List<Case> round =
          next.stream().filter(each -> asked.size() < most && asked.add(each.id())).toList();
      List<Finished> done = teacher.run(round.stream().map(Case::run).toList());
      for (int i = 0; i < round.size(); i++) {
        Objects.requireNonNull(subjects.get(Subject.of(round.get(i).variant())))
            .learn(new Lesson(round.get(i), done.get(i)));
      }
      next.clear();
      List<Stakes> stakes = asked.size() < most ? stakes() : List.of();
      // Nothing is learnt until some runs stand.
      subjects.values().stream()
          .filter(
              subject ->
                  asked.size() < most
                      && subject.lessons.stream()
                              .filter(each -> each.status() == Status.COMPLETED)
                              .count()
                          < Learnt.FEWEST)
          .forEach(
              subject ->
                  pool(subject.variant).rising().stream()
                      .filter(each -> !asked.contains(each.id()))
                      .limit(2)
                      .forEach(next::add));
      // Rounds grow with what is known, in even numbers for pairs of cores.
      for (int i = 0; i < Math.max(LEAST_ROUND, asked.size() / 12 * 2); i++) {
        takeBest(stakes).ifPresent(next::add);
      }
    }
    return new Corrected(setup, twin, subjects, 0, false);
  }

  /** Lists the exact runs, some of which no analysis may ask for. */
  public void note(Ledger ledger) throws IOException {
    for (Subject subject : subjects.values()) {
      for (Lesson lesson : subject.lessons) {
        ledger.note(
            lesson.of().variant(),
            lesson.of().trial(),
            Reading.of(lesson.exact(), setup.responses(lesson.of().variant())));
      }
    }
  }

  /** What was learnt, and how well. */
  public Chapter chapter() {
    return new CorrectionChapter(fidelity, new Corrected(setup, twin, subjects, 0, false))
        .write(moreNeeded(fidelity.exactRuns()));
  }

  /**
   * How many more exact runs would bring the main answers within their tolerances, as the errors
   * now stand.
   */
  private int moreNeeded(int allowed) {
    List<Stakes> stakes = stakes();
    int more = 0;
    while (allowed + more <= Fidelity.MOST_RUNS
        && stakes.stream().anyMatch(own -> own.worst() > 1)
        && takeBest(stakes).isPresent()) {
      more++;
    }
    return more;
  }

  private Pool pool(Variant subject) {
    return pools.computeIfAbsent(subject, key -> new Pool(setup, twin, key));
  }

  private List<Stakes> stakes() {
    return subjects.values().stream().map(subject -> new Stakes(setup, subject)).toList();
  }

  private static Optional<Case> takeBest(List<Stakes> stakes) {
    return stakes.stream()
        .filter(own -> own.doubt.bestGain() >= 0)
        .max(Comparator.comparingDouble(own -> own.doubt.bestGain()))
        .map(own -> own.open.get(own.doubt.takeBest()));
  }
}
