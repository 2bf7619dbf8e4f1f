package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.Lanes.WIDTH;

import java.util.Arrays;
import org.isoquake.law.Material;

/**
 * Concrete, as OpenSees's {@code Concrete04}.
 *
 * <p>The envelope is Popovics's (1973): with n the strain over the peak's, the stress is the peak's
 * times n r / (r - 1 + n^r). Inside it a fibre is on a line to Karsan and Jirsa's (1969) plastic
 * strain, never steeper than the modulus. Tension falls off exponentially past cracking, and
 * unloads to the origin.
 */
final class ConcreteFibres implements Fibres {
  // A fibre's rows. The last two are there only if it carries tension.
  static final int LEAST = 0;
  static final int PLASTIC = WIDTH;
  static final int SLOPE = 2 * WIDTH;
  static final int GREATEST = 3 * WIDTH;
  static final int SECANT = 4 * WIDTH;

  final int first;
  final int count;
  final int stride;
  final boolean tensile;
  final float perPeakStrain;
  final float r;

  /** The modulus times (r - 1). */
  final float scale;

  final float modulus;
  final float peakStrain;

  private final float crackStrain;
  private final float openStrain;
  private final double decay;

  ConcreteFibres(Material.Concrete concrete, int first, int count) {
    this.first = first;
    this.count = count;
    tensile = concrete.tensileStrength() > 0;
    stride = tensile ? SECANT + WIDTH : GREATEST;
    modulus = (float) concrete.modulus();
    peakStrain = (float) -concrete.peakStrain();
    perPeakStrain = 1 / peakStrain;
    r = (float) (modulus / (modulus - concrete.strength() / concrete.peakStrain()));
    scale = modulus * (r - 1);
    crackStrain = (float) (concrete.tensileStrength() / modulus);
    openStrain = (float) concrete.openStrain();
    decay = StrictMath.log(concrete.lastFraction()) / (openStrain - crackStrain);
  }

  @Override
  public int size() {
    return count * stride;
  }

  @Override
  public void start(float[] state, int at) {
    for (int fibreStart = at; fibreStart < at + size(); fibreStart += stride) {
      Arrays.fill(state, fibreStart + SLOPE, fibreStart + SLOPE + WIDTH, modulus);
      if (tensile) {
        Arrays.fill(state, fibreStart + GREATEST, fibreStart + GREATEST + WIDTH, crackStrain);
        Arrays.fill(state, fibreStart + SECANT, fibreStart + SECANT + WIDTH, modulus);
      }
    }
  }

  @Override
  public boolean strain(Lanes lanes, SectionWorkspace bench, float[] state, int at) {
    return evaluate(lanes, bench, state, at) > 0;
  }

  @Override
  public void commit(Lanes lanes, SectionWorkspace bench, float[] state, int at) {
    int listed = evaluate(lanes, bench, state, at);
    lanes.concreteCommit(this, bench, state, at, listed);
    for (int i = 0; i < listed && tensile; i++) {
      int fibre = bench.listed[i];
      for (int lane = 0; lane < WIDTH; lane++) {
        int fibreStart = at + (fibre - first) * stride + lane;
        float strain = bench.strain[fibre * WIDTH + lane];
        if (strain > state[fibreStart + GREATEST]) {
          state[fibreStart + GREATEST] = strain > openStrain ? Float.MAX_VALUE : strain;
          state[fibreStart + SECANT] = bench.stress[fibre * WIDTH + lane] / strain;
        }
      }
    }
  }

  private int evaluate(Lanes lanes, SectionWorkspace bench, float[] state, int at) {
    int listed = lanes.concreteLines(this, bench, state, at);
    if (listed > 0) {
      lanes.concreteEnvelope(this, bench, state, at, listed);
      if (tensile) {
        crack(bench, state, at, listed);
      }
    }
    return listed;
  }

  private void crack(SectionWorkspace bench, float[] state, int at, int listed) {
    for (int i = 0; i < listed; i++) {
      int fibre = bench.listed[i];
      for (int lane = 0; lane < WIDTH; lane++) {
        int place = fibre * WIDTH + lane;
        float strain = bench.strain[place];
        if (strain >= state[at + (fibre - first) * stride + GREATEST + lane]) {
          double stress =
              strain > openStrain
                  ? 0
                  : modulus * crackStrain * StrictMath.exp(decay * (strain - crackStrain));
          bench.stress[place] = (float) stress;
          bench.slope[place] = (float) (stress * decay);
        }
      }
    }
  }
}
