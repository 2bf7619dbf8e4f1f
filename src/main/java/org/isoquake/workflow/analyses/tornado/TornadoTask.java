package org.isoquake.workflow.analyses.tornado;

import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.number;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.analysis.tornado.Tornado;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Tornado diagrams, of the study's building and perhaps of its fixed-base counterpart. */
public final class TornadoTask implements Task {
  private static final Keys KEYS = new Keys(Preconditions.SOME_VARIABLES);
  private static final Key<Double> SIGMAS =
      KEYS.optional(
          "sigmas",
          number(Bound.upTo(6)),
          "The number of standard deviations by which each variable is changed; by default, to its"
              + " 10% and 90% quantiles");
  private static final Key<Boolean> FIXED_BASE =
      KEYS.optional(
          "compare_fixed_base",
          FLAG,
          "false",
          "Whether the fixed-base counterpart is analysed too");

  public static final Method METHOD =
      new Method(
          "tornado",
          "Tornado diagrams: the sensitivity to one variable at a time",
          KEYS,
          TornadoTask::new);

  private final Setup setup;
  private final List<String> variables;
  private final double sigmas;
  private final List<Variant> variants;

  private TornadoTask(Section options, Setup setup) {
    this.setup = setup;
    variables = new Preconditions(options, setup).levels().equalSuites().variables(options);
    sigmas = options.find(SIGMAS).orElse(Tornado.PAPER_SIGMAS);
    boolean lacksFixedBase = setup.modelFails(model -> setup.hasFixedBase());
    if (options.get(FIXED_BASE) && lacksFixedBase && setup.inheritance().isEmpty()) {
      options
          .entry(FIXED_BASE)
          .warning(
              "'compare_fixed_base' is ignored, because this model has no fixed-base counterpart."
                  + " That requires an isolation layer and a storey or, for a script, the key"
                  + " 'fixed_base'.");
    }
    variants =
        options.get(FIXED_BASE) && !lacksFixedBase
            ? List.of(Variant.OWN, Variant.FIXED_BASE)
            : List.of(Variant.OWN);
  }

  @Override
  public List<Request> plan() {
    return variants.stream()
        .map(
            variant ->
                new Request(
                    variant,
                    new Tornado(setup.space(), variables, sigmas, setup.seed())
                        .stripes(setup.levels(), setup.suite().fewest())))
        .toList();
  }

  @Override
  public Chapter run(Session session) {
    Map<Variant, List<Diagram>> byModel = new LinkedHashMap<>();
    for (Variant variant : variants) {
      Alternatives<List<Diagram>> diagrams =
          session.analyse(asked -> diagrams(asked.model(variant)));
      byModel.put(variant, Alternatives.split(diagrams).stream().map(Diagram::of).toList());
    }
    session.keep(byModel.values().iterator().next());
    return new TornadoChapter(setup, byModel, sigmas).write();
  }

  private List<Diagram> diagrams(ShakenModel model) {
    return setup.suite().common()
        ? diagrams(model, setup.suite(), setup.levels())
        : setup.levels().stream()
            .flatMap(
                level ->
                    diagrams(model, setup.seismicInput().suite(level), List.of(level)).stream())
            .toList();
  }

  private List<Diagram> diagrams(ShakenModel model, Suite suite, List<IntensityLevel> levels) {
    return new Tornado(setup.space(), variables, sigmas, setup.seed(), suite.canonicalOrder())
        .run(model, levels, suite.size());
  }
}
