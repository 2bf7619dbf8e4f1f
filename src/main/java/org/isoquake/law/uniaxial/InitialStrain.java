package org.isoquake.law.uniaxial;

/** A law that has been strained in one step before the analysis starts. */
public record InitialStrain(UniaxialLaw law, double initialStrain) implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    UniaxialState state =
        new WrappingState(law.atRest()) {
          @Override
          public void follow(double strain, double rate, double dt) {
            inner.follow(strain + initialStrain, rate, dt);
            showInner();
          }

          @Override
          public void commit() {
            inner.commit();
            showInner();
          }
        };
    state.follow(0, 0, 0);
    state.commit();
    state.follow(0, 0, 0);
    return state;
  }
}
