package org.isoquake.law.uniaxial;

/** A law that breaks for good at the first step that ends at or beyond one of two strains. */
public record MinMax(UniaxialLaw law, double leastStrain, double greatestStrain)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    return new WrappingState(law.atRest()) {
      private boolean breaks;
      private boolean broken;

      @Override
      public void follow(double strain, double rate, double dt) {
        breaks = broken || strain <= leastStrain || strain >= greatestStrain;
        if (breaks) {
          showBroken(0);
        } else {
          inner.follow(strain, rate, dt);
          showInner();
        }
      }

      @Override
      public void commit() {
        broken = breaks;
        if (!broken) {
          inner.commit();
          showInner();
        }
      }
    };
  }
}
