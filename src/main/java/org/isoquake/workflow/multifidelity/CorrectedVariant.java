package org.isoquake.workflow.multifidelity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * A building whose correction is learnt: the study's own with its bounds, or its fixed-base
 * counterpart.
 */
final class CorrectedVariant {
  final Variant variant;

  /** Cases that stand for all that the study asks of it. */
  final List<CandidateRun> pool;

  final List<TrainingRun> trainingRuns = new ArrayList<>();
  final List<CollapseThreshold> thresholds;

  /** The displacement beyond which a moat is struck. */
  record Gap(Response moved, double value) {}

  private final Setup setup;
  private final LowFidelityModel lowFidelityModel;
  private final Map<String, Response> catalogue;
  private final Map<List<Integer>, Optional<DiscrepancyModel>> discrepancy = new HashMap<>();

  CorrectedVariant(
      Setup setup, LowFidelityModel lowFidelityModel, Variant variant, List<CandidateRun> pool) {
    this.setup = setup;
    this.lowFidelityModel = lowFidelityModel;
    this.variant = variant;
    this.pool = pool;
    catalogue = Response.catalogue(setup.demands(variant));
    thresholds = CollapseThreshold.of(setup.demands(variant), setup.settings());
  }

  /** The corrected variant that a variant is of. */
  static Variant of(Variant variant) {
    return variant.equals(Variant.FIXED_BASE) ? variant : Variant.OWN;
  }

  /** The response of a catalogue that is the same as another, whatever that is called. */
  static Response named(Collection<Response> catalogue, Response asked) {
    return catalogue.stream()
        .filter(response -> response.demands().equals(asked.demands()))
        .findFirst()
        .orElse(asked);
  }

  void learn(TrainingRun training) {
    trainingRuns.add(training);
    discrepancy.clear();
  }

  /** The study's responses, the limited first, and then those that can make a run collapse. */
  List<Response> watched() {
    return Stream.concat(
            setup.responses(variant).stream()
                .sorted(
                    Comparator.comparing(
                        response ->
                            setup.limits().stream()
                                .noneMatch(limit -> limit.response().equals(response.name())))),
            thresholds.stream().map(CollapseThreshold::response))
        .distinct()
        .toList();
  }

  /** What is known of a response, under whichever name it is asked for. */
  Optional<DiscrepancyModel> discrepancy(Response asked) {
    Optional<DiscrepancyModel> known = discrepancy.get(asked.demands());
    if (known == null) {
      Predicate<Response> same = response -> response.demands().equals(asked.demands());
      Response response = named(catalogue.values(), asked);
      // Hundreds of single demands take the kernel of the first response of their kind.
      Optional<DiscrepancyModel> like =
          catalogue.values().stream()
              .filter(value -> value.kind() == asked.kind())
              .findFirst()
              .filter(
                  first ->
                      !same.test(first)
                          && watched().stream()
                              .limit(AcquisitionFunction.MOST_RESPONSES)
                              .noneMatch(same))
              .flatMap(this::discrepancy);
      known =
          pool.isEmpty() || asked.kind() == ResponseKind.MEMBER_STRAIN
              ? Optional.empty()
              : DiscrepancyModel.of(
                  setup,
                  lowFidelityModel,
                  response,
                  trainingRuns,
                  pool,
                  thresholds.stream()
                      .filter(threshold -> same.test(threshold.response()))
                      .findFirst(),
                  like);
      discrepancy.put(asked.demands(), known);
    }
    return known;
  }

  /**
   * A moat is struck beyond a displacement, which is learnt far better than labels are. Gives that,
   * if the training runs agree on it.
   */
  Optional<Gap> gap(DiscrepancyModel moatForce) {
    Response moved = catalogue.get("isolator_displacement");
    if (moved == null
        || moatForce.response.kind() != ResponseKind.MOAT_FORCE
        || moatForce.contact.isEmpty()) {
      return Optional.empty();
    }
    Map<Boolean, DoubleSummaryStatistics> sides =
        moatForce.trainingRuns.stream()
            .map(run -> run.exact().outcome().values())
            .collect(
                Collectors.partitioningBy(
                    values -> moatForce.contact.get().label(moatForce.response.of(values)) > 0,
                    Collectors.summarizingDouble(moved::of)));
    double clear = Objects.requireNonNull(sides.get(false)).getMax();
    double touching = Objects.requireNonNull(sides.get(true)).getMin();
    return clear < touching
        ? Optional.of(new Gap(moved, (clear + touching) / 2))
        : Optional.empty();
  }
}
