package org.isoquake.law.uniaxial;

/**
 * A law that breaks by low-cycle fatigue (Uriz and Mahin 2008): Miner's sum of Coffin-Manson lives,
 * over a rainflow count that remembers three peaks. The cycles that are still open count only while
 * the stress is tensile. As in OpenSees, the stress vanishes when the breaking step is committed.
 *
 * @param capacity the damage at fracture
 * @param oneCycleRange the range of strain that breaks the material in one cycle
 * @param slope the slope of the logarithm of the range against that of the life
 */
public record Fatigue(
    UniaxialLaw law,
    double capacity,
    double oneCycleRange,
    double slope,
    double leastStrain,
    double greatestStrain)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  private static final class State extends WrappingState {
    private final Fatigue law;
    private final double[] peaks = new double[3];
    private int count;
    private double closedDamage;
    private double trialStrain;
    private double lastStrain;
    private double direction;
    private boolean broken;

    State(Fatigue law) {
      super(law.law.atRest());
      this.law = law;
    }

    @Override
    public void follow(double strain, double rate, double dt) {
      trialStrain = strain;
      inner.follow(strain, rate, dt);
      show();
    }

    @Override
    public void commit() {
      broken = broken || breaksAt(trialStrain);
      if (!broken) {
        inner.commit();
      }
      show();
    }

    private void show() {
      if (broken) {
        showBroken(REMNANT * inner.stress);
      } else {
        showInner();
      }
    }

    private boolean breaksAt(double strain) {
      boolean exhausted = false;
      if (count == 0) {
        peaks[count++] = strain;
      } else if (strain != lastStrain) {
        if (direction * (strain - lastStrain) < 0) {
          addPeak(lastStrain);
          exhausted = closedDamage >= law.capacity;
        }
        direction = Math.signum(strain - lastStrain);
      }
      lastStrain = strain;
      return exhausted
          || strain <= law.leastStrain
          || strain >= law.greatestStrain
          || (inner.stress > 0 && closedDamage + openDamage(strain) > law.capacity);
    }

    private void addPeak(double peak) {
      double newer = Math.abs(peak - peaks[count - 1]);
      double older =
          count == 1 ? Double.POSITIVE_INFINITY : Math.abs(peaks[count - 1] - peaks[count - 2]);
      if (count == 3) {
        closedDamage += cycle(Math.min(newer, older));
        peaks[1] = newer < older ? peaks[1] : peak;
        count = 2;
      } else if (newer < older) {
        peaks[count++] = peak;
      } else {
        closedDamage += cycle(older) / 2;
        peaks[0] = peaks[1];
        peaks[1] = peak;
      }
    }

    /** The damage that would be added if the history ended at a strain. */
    private double openDamage(double strain) {
      double fromFirst = strain - peaks[0];
      double firstRange = peaks[1] - peaks[0];
      return switch (count) {
        case 1 -> cycle(fromFirst) / 2;
        case 2 -> (cycle(firstRange) + cycle(strain - peaks[1])) / 2;
        default ->
            Math.abs(fromFirst) > Math.abs(firstRange)
                ? cycle(fromFirst) / 2 + cycle(peaks[2] - peaks[1])
                : cycle(firstRange) / 2 + cycle(peaks[2] - strain);
      };
    }

    /** The damage of one whole cycle. */
    private double cycle(double range) {
      return Math.pow(Math.abs(range) / law.oneCycleRange, -1 / law.slope);
    }
  }
}
