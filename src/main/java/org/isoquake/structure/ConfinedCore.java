package org.isoquake.structure;

/**
 * The confined core of a section, by Mander, Priestley and Park (1988).
 *
 * <p>Where the two lateral pressures differ, their geometric mean stands in for the paper's chart.
 */
public record ConfinedCore(double strength, double peakStrain) {

  /** The core of a section that has these bars. */
  public static ConfinedCore of(ConcreteSection section, ConcreteSection.Reinforcement bars) {
    double width = section.width() - 2 * bars.coreInset();
    double depth = section.depth() - 2 * bars.coreInset();
    double clearSpacing = bars.tieSpacing() - bars.tieDiameter();
    double arches =
        arches(section.width(), bars.top(), bars)
            + arches(section.width(), bars.bottom(), bars)
            + 2 * arches(section.depth(), bars.eachSide() + 2, bars);
    double barShare =
        (bars.top() + bars.bottom() + 2 * bars.eachSide()) * bars.barArea() / (width * depth);
    double effectiveness =
        Math.max(0, 1 - arches / (6 * width * depth))
            * Math.max(0, 1 - clearSpacing / (2 * width))
            * Math.max(0, 1 - clearSpacing / (2 * depth))
            / (1 - barShare);
    double tieArea =
        bars.legs() * Math.PI * bars.tieDiameter() * bars.tieDiameter() / 4 / bars.tieSpacing();
    double yield = bars.steel().yieldStrength();
    double unconfined = section.concrete().strength();
    double gain = gain(effectiveness * yield * tieArea / Math.sqrt(width * depth) / unconfined);
    return new ConfinedCore(
        gain * unconfined, section.concrete().peakStrain() * (1 + 5 * (gain - 1)));
  }

  /** The core of a round section, inside its hoops. */
  public static ConfinedCore of(MemberSection.Round section, ConcreteSection.Reinforcement bars) {
    double core = section.diameter() - 2 * bars.coreInset();
    double barShare = bars.top() * bars.barArea() / (Math.PI * core * core / 4);
    double effectiveness =
        Math.pow(Math.max(0, 1 - (bars.tieSpacing() - bars.tieDiameter()) / (2 * core)), 2)
            / (1 - barShare);
    double hoopShare =
        Math.PI * bars.tieDiameter() * bars.tieDiameter() / (core * bars.tieSpacing());
    double unconfined = section.concrete().strength();
    double gain = gain(effectiveness * hoopShare * bars.steel().yieldStrength() / 2 / unconfined);
    return new ConfinedCore(
        gain * unconfined, section.concrete().peakStrain() * (1 + 5 * (gain - 1)));
  }

  /**
   * The confined strength over the unconfined, for a lateral pressure as a fraction of the latter.
   */
  static double gain(double pressure) {
    return -1.254 + 2.254 * Math.sqrt(1 + 7.94 * pressure) - 2 * pressure;
  }

  /** The sum of the squared clear gaps between the bars that ties hold along one face. */
  private static double arches(double face, int count, ConcreteSection.Reinforcement bars) {
    int gaps = Math.min(count, bars.legs()) - 1;
    return gaps * Math.pow((face - 2 * bars.barInset()) / gaps - bars.barDiameter(), 2);
  }
}
