package org.isoquake.law.uniaxial;

/**
 * Two laws that share one stress, and whose strains add. OpenSees improves the split of the strain
 * once in each iteration of the structure; here every trial finds it. As in OpenSees, the parts see
 * no strain rate. Each part must start unstressed, and always have a positive tangent.
 */
public record Series(UniaxialLaw first, UniaxialLaw second) implements UniaxialLaw {
  private static final int ITERATIONS = 100;
  private static final double TOLERANCE = 1e-12;

  @Override
  public boolean linear() {
    return first.linear() && second.linear();
  }

  @Override
  public UniaxialState atRest() {
    UniaxialState one = first.atRest();
    UniaxialState other = second.atRest();
    double elasticShare = other.tangent / (one.tangent + other.tangent);
    return new SteppedState(one.tangent * elasticShare) {
      private double split;
      private double lastSplit;

      /** Newton's method on the first strain from an elastic guess, kept within a bracket. */
      @Override
      void move(double strain, double change) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double next = lastSplit + elasticShare * change;
        for (int i = 0; i < ITERATIONS; i++) {
          split = next;
          one.follow(split, 0, 0);
          other.follow(strain - split, 0, 0);
          double excess = one.stress - other.stress;
          double step = -excess / (one.tangent + other.tangent);
          if (Math.abs(step) <= TOLERANCE * (Math.abs(split) + Math.abs(strain - split))) {
            break;
          }
          low = excess < 0 ? split : low;
          high = excess > 0 ? split : high;
          next = split + step > low && split + step < high ? split + step : (low + high) / 2;
        }
        stress = one.tangent < other.tangent ? one.stress : other.stress;
        tangent = one.tangent * other.tangent / (one.tangent + other.tangent);
      }

      @Override
      void accept(double strain, double change) {
        lastSplit = split;
        one.commit();
        other.commit();
      }
    };
  }
}
