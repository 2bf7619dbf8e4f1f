package org.isoquake.analysis.loss;

/**
 * The extra cost of isolation, to be held against the losses that it avoids. The two costs are in
 * one unit of money.
 *
 * @param discountRate the real rate per year
 * @param years the service life
 */
public record Investment(
    double replacementCost, double isolationCost, double discountRate, double years) {
  /** The present value of one unit of money at the end of each year of the service life. */
  public double annuity() {
    return discountRate == 0
        ? years
        : -Math.expm1(-years * Math.log1p(discountRate)) / discountRate;
  }

  /** The present value of an annual loss ratio. For the avoided loss, it is the break-even cost. */
  public double presentValue(double annualLossRatio) {
    return annualLossRatio * replacementCost * annuity();
  }

  /** The benefit-cost ratio, for the annual loss ratio that isolation avoids. */
  public double benefitCostRatio(double avoided) {
    return presentValue(avoided) / isolationCost;
  }
}
