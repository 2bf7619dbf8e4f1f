package org.isoquake.workflow.calibration.production;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.calibration.production.BearingClass;
import org.isoquake.calibration.production.FitCheck;
import org.isoquake.calibration.production.LotAnalysis.Scope;
import org.isoquake.calibration.production.Production;
import org.isoquake.text.Words;

/** What an engineer must know before relying on the statistics of production tests. */
final class ProductionWarnings {
  private static final int FEW_LOTS = 5;
  private static final int FEW_TESTS = 8;
  private static final int MOST_NAMED = 5;

  private final List<String> warnings = new ArrayList<>();
  private final ProductionResult result;
  private final Production production;

  private ProductionWarnings(ProductionResult result) {
    this.result = result;
    production = result.production();
  }

  static List<String> of(ProductionResult result) {
    ProductionWarnings all = new ProductionWarnings(result);
    all.sample();
    all.derivation();
    for (int p = 0; p < result.properties().size(); p++) {
      all.fit(p);
    }
    all.bounds();
    return all.warnings;
  }

  private void sample() {
    if (!production.lotsSeparated()) {
      warnings.add(
          (production.lots() > 1
                  ? "Every bearing is from a different lot, so the variation between lots cannot be"
                      + " separated from that within them."
                  : (production.lots() == 0
                          ? "The tests name no lots"
                          : "All the bearings are from one lot")
                      + ", so the variation between lots is not covered.")
              + " That variation does not average out over a layer, whose mean may therefore vary"
              + " much more than these tests suggest.");
    } else if (production.lots() < FEW_LOTS) {
      warnings.add(
          "With only %s lots, the variation between lots and the mean are poorly known. The intervals and the bound factors are therefore wide, and a layer's c.o.v. can exceed that of one bearing."
              .formatted(production.lots()));
    }
    if (production.specimens().size() < FEW_TESTS) {
      warnings.add(
          "With only %s tests, the c.o.v. is poorly known and the shape of the distribution cannot be checked."
              .formatted(production.specimens().size()));
    }
    if (production.tests().rowsLeftOut() > 0) {
      warnings.add(
          "Only the results at %s are used, which is the largest amplitude that all the bearings have in common. This leaves out %s at other amplitudes."
              .formatted(
                  result.length(production.tests().amplitude().orElseThrow()),
                  Words.count(production.tests().rowsLeftOut(), "result")));
    }
  }

  private void derivation() {
    if (production.kind() == BearingClass.LEAD_RUBBER && !production.ratioMeasured()) {
      warnings.add(
          "The tests give no initial stiffness, so it is assumed to be %s times the post-yield stiffness.%s"
              .formatted(
                  Words.number(production.stiffnessRatio()),
                  production.derived()
                      ? " Kd and Qd were derived for a bilinear loop, so keep that ratio in the"
                          + " study."
                      : ""));
    }
    if (production.kind() == BearingClass.HIGH_DAMPING
        && (production.tests().amplitude().isEmpty()
            || result.request().rubberThickness().isEmpty())) {
      warnings.add(
          "The shear strain of the tests is unknown without their amplitude and --rubber-thickness."
              + " The bound factors assume 100%, and the bearing in the study needs the true"
              + " strain.");
    }
    if (Set.of("double-pendulum", "triple-pendulum").contains(result.request().type())) {
      warnings.add(
          "The tests give one effective friction coefficient for the whole bearing. If its surfaces"
              + " differ, multiply mu on each by that surface's nominal friction over the nominal"
              + " effective friction.");
    }
  }

  private void fit(int p) {
    Property property = result.properties().get(p);
    if (result.analysis().covBetweenLots(p) == 0) {
      warnings.add(
          "The lots differ in %s no more than random scatter explains, so the variation between them is taken as zero. Tests of %s lots can miss such variation, so also try the upper end of the confidence interval of a layer's c.o.v."
              .formatted(Production.words(property), production.lots()));
    }
    FitCheck check = result.analysis().check(p);
    if (check.rejected()) {
      warnings.add(
          "The %s does not follow a lognormal distribution at the 5%% level (Anderson-Darling statistic %s, limit %s). Look at its probability plot for mixed designs or lots, outliers or coarse rounding."
              .formatted(
                  Production.words(property),
                  Words.number(check.andersonDarling()),
                  FitCheck.CRITICAL));
    }
    if (!check.outliers().isEmpty()) {
      List<String> named = new ArrayList<>();
      check.outliers().stream()
          .limit(MOST_NAMED)
          .map(production.specimens()::get)
          .forEach(
              one ->
                  named.add(
                      "'"
                          + Words.excerpt(one.name())
                          + "'"
                          + one.lot()
                              .map(lot -> " of the lot '" + Words.excerpt(lot) + "'")
                              .orElse("")
                          + " ("
                          + result.display(property).write(one.mean(property))
                          + ")"));
      if (check.outliers().size() > MOST_NAMED) {
        named.add(Words.count(check.outliers().size() - MOST_NAMED, "other"));
      }
      warnings.add(
          "Grubbs's test marks the %s of %s as an outlier. Outliers are kept in all the results, so remove a test only if it was faulty or its bearing was rejected."
              .formatted(Production.words(property), Words.list(named)));
    }
  }

  private void bounds() {
    Scope scope = result.written();
    if (IntStream.range(0, production.kind().bounded().size())
        .mapToObj(p -> result.factors(scope, p))
        .anyMatch(
            range ->
                range.lower() < ProductionResult.FACTORS.lower()
                    || range.upper() > ProductionResult.FACTORS.upper())) {
      warnings.add(
          "The tests are too few or too scattered to bound the properties. The written factors are"
              + " cut to the range from 0.1 to 5 that a study accepts.");
    }
  }
}
