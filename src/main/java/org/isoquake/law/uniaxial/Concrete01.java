package org.isoquake.law.uniaxial;

/**
 * Concrete without tensile strength, with the envelope of Kent and Park (1971) and the linear
 * unloading of Karsan and Jirsa (1969).
 */
public record Concrete01(KentParkEnvelope envelope) implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    return new State(envelope);
  }

  private static final class State extends ConcreteState {
    private final KentParkEnvelope envelope;
    private final KarsanJirsaLine line;

    State(KentParkEnvelope envelope) {
      super(envelope.modulus());
      this.envelope = envelope;
      line = new KarsanJirsaLine(modulus, envelope.peakStrain(), envelope.ultimateStrain());
    }

    @Override
    void move(double strain, double change) {
      if (strain <= crush) {
        envelope.place(this, strain);
      } else if (strain <= line.plasticStrain) {
        set(line.stress(strain), line.slope);
      } else {
        set(0, 0);
      }
    }

    @Override
    void accept(double strain, double change) {
      if (strain < crush) {
        crush = strain;
        line.leave(crush, stress);
      }
    }

    @Override
    public boolean straightRange(double strain, double[] range) {
      return lastStrain > line.plasticStrain
          ? between(line.plasticStrain, Double.POSITIVE_INFINITY, range)
          : lastStrain > crush && between(crush, line.plasticStrain, range);
    }
  }
}
