package org.isoquake.workflow.analyses.loss;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.isoquake.analysis.loss.HazardIntegral;
import org.isoquake.analysis.loss.Investment;
import org.isoquake.analysis.loss.Replicated;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;

/**
 * Whether isolation pays: its keys, and its part of the chapter on loss.
 *
 * @param currency a label for amounts, which may be empty
 */
record BenefitCost(Investment investment, String currency) {
  /** With a smaller replacement cost, such as one in millions, 0.5 could be an amount. */
  private static final double LEAST_CLEAR_COST = 1000;

  static final Keys KEYS = new Keys();
  private static final Key<Double> REPLACEMENT =
      KEYS.optional(
          "replacement_cost",
          Values.number(Bound.POSITIVE),
          "The cost of replacing the building, in any unit of money, for the benefit-cost ratio");
  private static final Key<Double> ISOLATION =
      KEYS.optional(
          "isolation_cost",
          Values.number(Bound.POSITIVE),
          "The extra cost of isolation: an amount, or a fraction of the replacement cost such as"
              + " 5 %");
  private static final Key<Double> DISCOUNT =
      KEYS.optional(
          "discount_rate", Values.number(Bound.FRACTION), "The real discount rate per year");
  private static final Key<Double> LIFE =
      KEYS.optional(
          "service_life",
          Values.number(Bound.between(1, 1000)),
          "50",
          "The number of years over which avoided losses are counted");
  private static final Key<String> CURRENCY =
      KEYS.optional("currency", Values.TEXT, "The label of amounts of money in the report");

  /** Nothing unless the study gives one of the keys. */
  static Optional<BenefitCost> read(Section options, boolean compared, boolean hazard) {
    Optional<Entry> asked =
        Stream.<Key<?>>of(ISOLATION, REPLACEMENT, DISCOUNT, LIFE, CURRENCY)
            .flatMap(key -> options.findEntry(key).stream())
            .findFirst();
    if (asked.isEmpty()) {
      return Optional.empty();
    }
    if (!compared) {
      asked
          .get()
          .problem(
              "The benefit of isolation needs the loss of the fixed-base counterpart. Add"
                  + " 'compare_fixed_base: true' if it is missing. The model must have an isolation"
                  + " layer, and a script also needs the key 'fixed_base'.");
    } else if (!hazard) {
      asked.get().problem("The benefit of isolation needs a hazard curve. Add 'hazard'.");
    }
    double replacement = options.get(REPLACEMENT);
    return Optional.of(
        new BenefitCost(
            new Investment(
                replacement,
                isolationCost(options, replacement),
                options.get(DISCOUNT),
                options.get(LIFE)),
            options.find(CURRENCY).orElse("")));
  }

  private static double isolationCost(Section options, double replacement) {
    double given = options.get(ISOLATION);
    Entry entry = options.entry(ISOLATION);
    if (!entry.sound() || !options.entry(REPLACEMENT).sound()) {
      return given;
    }
    boolean percentage = entry.text().contains("%");
    if (!percentage && given < 1 && replacement != 1 && replacement < LEAST_CLEAR_COST) {
      entry.problem(
          "'isolation_cost' could be an amount or a fraction of the replacement cost. Write a"
              + " fraction with %%, or give both costs in a smaller unit of money.");
    }
    double cost = percentage || given < 1 ? given * replacement : given;
    if (cost > replacement || cost < 1e-4 * replacement) {
      entry.warning(
          "'isolation_cost' is %s of the replacement cost. Check that both are in the same unit.",
          Words.percent(cost / replacement));
    }
    return cost;
  }

  void write(
      Chapter chapter, Table table, ModelLoss isolated, ModelLoss fixed, HazardIntegral integral) {
    Replicated avoided =
        integral.annual(fixed.means()).with(integral.annual(isolated.means()), (f, i) -> f - i);
    Estimate benefit = avoided.map(investment::presentValue).estimate();
    Estimate ratio = avoided.map(investment::benefitCostRatio).estimate();
    Estimate breakEven = avoided.map(annual -> annual * investment.annuity()).estimate();
    Display money = new Display("amount", currency, 1);
    Display plain = Display.plain("ratio");
    Table shown =
        chapter.show(
            "loss",
            "What isolation saves over %s years at a discount rate of %s, with 95%% intervals"
                .formatted(
                    Words.number(investment.years()), Words.percent(investment.discountRate())),
            "Quantity | Value");
    record Row(String parameter, String label, Estimate estimate, Display unit) {}
    for (Row row :
        List.of(
            new Row("avoided_loss_present_value", "Present value of avoided loss", benefit, money),
            new Row(
                "isolation_cost",
                "Extra cost of isolation",
                Estimate.of(investment.isolationCost()),
                money),
            new Row("benefit_cost_ratio", "Benefit-cost ratio", ratio, plain),
            new Row("break_even_cost", "Break-even cost", benefit, money),
            new Row(
                "break_even_cost_ratio",
                "Break-even cost over replacement cost",
                breakEven,
                Display.PERCENT))) {
      Estimate value = row.estimate();
      table.add(
          isolated.label(), "", row.parameter(), value.value(), Table.cells(value.interval()));
      shown.add(row.label(), row.unit().write(value, 3) + row.unit().around(value.interval()));
    }
    chapter.finding(
        "The benefit-cost ratio of isolation is %s%s, counting repair and replacement costs only."
            + " The break-even cost is %s, or %s of the replacement cost.",
        plain.write(ratio, 3),
        plain.around(ratio.interval()),
        money.write(benefit, 3),
        Display.PERCENT.write(breakEven, 3));
    if (isolated.missing() + fixed.missing() > 0) {
      DoubleUnaryOperator extreme =
          loss ->
              investment.benefitCostRatio(
                  integral.annual(fixed.meansIfMissingCost(loss))
                      - integral.annual(isolated.meansIfMissingCost(1 - loss)));
      chapter.warning(
          "The benefit-cost ratio leaves out the runs without a result. Depending on their losses,"
              + " it lies between %s and %s.",
          Words.number(extreme.applyAsDouble(0)), Words.number(extreme.applyAsDouble(1)));
    }
  }
}
