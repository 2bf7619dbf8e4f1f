package org.isoquake.workflow.multifidelity;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunIds;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.probability.Point;
import org.isoquake.probability.Variable;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** The low-fidelity model, which answers every trial. */
final class LowFidelityModel {
  // Where it collapses, it is run at these fractions of the excitation until it completes.
  private static final double[] SCALE_FACTORS = {1, 0.8, 0.6, 0.35, 0.1};

  private static final Set<Status> AVOIDED_BY_SCALING_DOWN =
      EnumSet.of(Status.COLLAPSED, Status.NOT_CONVERGED);

  private final Setup setup;
  private final Model model;
  private final Campaign campaign;
  private final List<Integer> recordOrder;
  private final Map<Variant, List<String>> variables = new ConcurrentHashMap<>();
  private final RunIds ids = new RunIds();
  private final Map<Variant, Map<String, Response>> catalogues = new ConcurrentHashMap<>();

  LowFidelityModel(Setup setup, Model model, Campaign campaign) {
    this.setup = setup;
    this.model = model;
    this.campaign = campaign;
    recordOrder = setup.recordOrder();
  }

  /** A record's place in an order that does not depend on how the study lists them. */
  int rank(int record) {
    return recordOrder.indexOf(record);
  }

  /** Every response that it has, by name. */
  Map<String, Response> catalogue(Variant variant) {
    return catalogues.computeIfAbsent(variant, key -> Response.catalogue(demands(key)));
  }

  /** The variables that change a variant of the model, as a bearing's do not a fixed-base one. */
  List<String> variables(Variant variant) {
    return variables.computeIfAbsent(
        variant,
        key -> {
          Point median = setup.space().median();
          Function<Point, RunId> id =
              point -> new RunIds().of(setup.runs(key, List.of(new Trial(point, 0, 1))).get(0));
          RunId central = id.apply(median);
          return setup.space().variables().stream()
              .filter(
                  variable ->
                      !id.apply(median.with(variable.name(), variable.distribution().at(0.1)))
                          .equals(central))
              .map(Variable::name)
              .toList();
        });
  }

  /** A response of it in a case; zero if it has no such response. */
  double value(CandidateRun candidate, String response) {
    Response declared = catalogue(candidate.variant()).get(response);
    return declared == null || !candidate.known() ? 0 : declared.of(candidate.lowFidelityPeaks());
  }

  /**
   * The model may survive where the low-fidelity model collapses, so a low-fidelity model's
   * collapse is no answer. Its demands are then those under weaker excitation, scaled up, and so
   * lie past the collapse threshold by about as much as the excitation does.
   */
  List<CandidateRun> cases(Variant variant, List<Trial> trials) throws IOException {
    List<Run> lowFidelity = setup.runs(model, variant, trials);
    List<CollapseThreshold> thresholds = CollapseThreshold.of(demands(variant), setup.settings());
    Outcome[] endings = new Outcome[trials.size()];
    double[][] values = new double[trials.size()][0];
    for (double scale : setup.seismicInput().byRecords() ? SCALE_FACTORS : new double[] {1}) {
      int[] open =
          IntStream.range(0, values.length)
              .filter(
                  i ->
                      scale == 1
                          || (values[i].length == 0
                              && AVOIDED_BY_SCALING_DOWN.contains(endings[i].status())))
              .toArray();
      List<FinishedRun> done =
          campaign.run(
              Arrays.stream(open)
                  .mapToObj(lowFidelity::get)
                  .map(
                      run ->
                          new Run(
                              run.building(), run.recording(), scale * run.scale(), run.settings()))
                  .toList());
      for (int k = 0; k < open.length; k++) {
        Outcome outcome = done.get(k).outcome();
        Outcome ending = scale == 1 ? outcome : endings[open[k]];
        endings[open[k]] = ending;
        if (outcome.status() == Status.COMPLETED) {
          double factor =
              thresholds.stream()
                  .filter(threshold -> ending.collapsedBy(threshold.cause()))
                  .mapToDouble(
                      threshold -> threshold.value() / threshold.response().of(outcome.values()))
                  .filter(Double::isFinite)
                  .reduce(1 / scale, Math::max);
          values[open[k]] = MathArrays.scale(factor, outcome.values());
        }
      }
    }
    List<Run> exact = setup.runs(variant, trials);
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                new CandidateRun(
                    ids.of(exact.get(i)),
                    variant,
                    trials.get(i),
                    exact.get(i),
                    values[i],
                    endings[i]))
        .toList();
  }

  private List<Demand> demands(Variant variant) {
    return setup
        .settings()
        .extras()
        .demands(setup.building(model, variant, setup.space().median()));
  }
}
