package org.isoquake.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Pendulum;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Plan;

/** Seeded frames that between them use everything a frame can have. */
public final class RandomFrames {
  private final Random random;
  private final ConcreteSection.Concrete concrete;
  private final ConcreteSection.Steel steel;

  private RandomFrames(long seed) {
    random = new Random(new java.util.SplittableRandom(seed).nextLong());
    double strength = between(25e6, 45e6);
    concrete =
        new ConcreteSection.Concrete(
            strength,
            between(4.5e6, 5.5e6) * Math.sqrt(strength),
            25e3,
            random.nextInt(4) == 0 ? 0.09 * strength : 0);
    steel = new ConcreteSection.Steel(between(3.5e8, 5e8), 2e11, between(0.003, 0.02));
  }

  /** One in three is fixed, one on rubber and one on pendulums; it has up to so many storeys. */
  public static Frame of(long seed, boolean spatial, int mostStoreys) {
    return new RandomFrames(seed).frame(spatial, mostStoreys, Math.floorMod(seed, 3));
  }

  private Frame frame(boolean spatial, int mostStoreys, int support) {
    Plan plan = plan(spatial);
    int storeys = 1 + random.nextInt(mostStoreys);
    int layer = support == 0 ? -1 : storeys > 1 && random.nextInt(4) == 0 ? 1 : 0;
    double load = between(5e3, 9e3);
    double side = 0.4 + 0.04 * storeys;
    ConcreteSection lower = section(side * between(0.95, 1.15), side * between(0.95, 1.25), true);
    ConcreteSection upper = random.nextBoolean() ? lower : section(side * 0.9, side * 0.9, true);
    ConcreteSection beams = section(between(0.3, 0.4), between(0.6, 0.75), false);
    ConcreteSection beamsY = spatial && random.nextBoolean() ? section(0.35, 0.65, false) : beams;
    double eccentricity = spatial && random.nextBoolean() ? between(-0.5, 0.5) : 0;
    FrameLevel.Floor floor = new FrameLevel.Floor(beams, beamsY, load, eccentricity, 0);
    List<FrameLevel> levels = new ArrayList<>();
    for (int i = 0; i < storeys + (layer < 0 ? 0 : 1); i++) {
      if (i == layer) {
        double carried = (load + 3e3) * 20 * (storeys + 1 - i);
        levels.add(new FrameLevel.Isolation(i + 1, bearings(plan, support == 2, carried), floor));
      } else {
        levels.add(
            new FrameLevel.Storey(
                i + 1,
                i < layer ? StoreyPosition.SUBSTRUCTURE : StoreyPosition.SUPERSTRUCTURE,
                between(3, 4),
                i <= storeys / 2 ? lower : upper,
                floor));
      }
    }
    return new Frame(plan, levels, between(0.02, 0.05));
  }

  private Plan plan(boolean spatial) {
    List<Double> alongX = bays(1 + random.nextInt(spatial ? 2 : 4));
    if (!spatial) {
      return new Plan(alongX, List.of(), between(3, 6), List.of(), false);
    }
    List<Double> alongY = bays(1 + random.nextInt(2));
    boolean notched = alongX.size() == 2 && alongY.size() == 2 && random.nextBoolean();
    return new Plan(
        alongX,
        alongY,
        0,
        notched ? List.of(new Plan.Crossing(2, 2)) : List.of(),
        random.nextInt(4) == 0);
  }

  private List<Double> bays(int count) {
    return Stream.generate(() -> between(4.5, 7)).limit(count).toList();
  }

  private ConcreteSection section(double width, double depth, boolean column) {
    if (random.nextInt(8) == 0) {
      return new ConcreteSection(width, depth, concrete, Optional.empty(), between(0.4, 1));
    }
    int top = 4 + random.nextInt(2);
    return new ConcreteSection(
        width,
        depth,
        concrete,
        Optional.of(
            new ConcreteSection.Reinforcement(
                steel,
                between(0.025, 0.04),
                between(0.022, 0.026),
                top,
                top - random.nextInt(2),
                column ? 1 + random.nextInt(3) : random.nextInt(2),
                0.01,
                between(0.08, 0.2),
                2 + random.nextInt(3))),
        1);
  }

  private List<FrameLevel.Support> bearings(Plan plan, boolean pendulums, double carried) {
    double restoring = carried / 9.8 * Math.pow(2 * Math.PI / between(2.2, 3.5), 2);
    Bearing usual =
        pendulums
            ? new Bearing(
                new Pendulum(
                    between(2, 4), FrictionLaw.constant(between(0.04, 0.1)), between(5e-4, 2e-3)),
                1)
            : new Bearing(
                new BilinearLaw(
                    between(8, 14) * restoring, restoring, between(0.04, 0.1) * carried),
                1);
    double vertical = between(1.5e9, 1e10);
    double rotational = random.nextInt(4) == 0 ? between(1e6, 2e7) : 0;
    boolean mixed = random.nextInt(3) == 0;
    List<FrameLevel.Support> bearings = new ArrayList<>();
    for (int b = 0; b < plan.columns().size(); b++) {
      bearings.add(
          new FrameLevel.Support(
              mixed && b % 2 == 1 ? new Bearing(new LinearLaw(restoring), 1) : usual,
              vertical,
              rotational,
              Optional.empty(),
              pendulums ? Optional.empty() : Optional.of(0.15)));
    }
    return bearings;
  }

  private double between(double least, double greatest) {
    return least + (greatest - least) * random.nextDouble();
  }
}
