package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.Lanes.WIDTH;

import java.util.Arrays;
import org.isoquake.law.Material;

/**
 * Bars, by Menegotto and Pinto (1973) as in OpenSees's {@code Steel02}.
 *
 * <p>A branch starts where the strain last turned, and its two asymptotes meet after a strain
 * called its reach. With d the strain since the turn and x = d / reach, the stress has changed by E
 * d (b + (1 - b) / (1 + |x|^R)^(1/R)). A bar keeps the branch that it is on, and the one that it
 * would take if it turned now.
 */
final class SteelFibres implements Fibres {
  // The rows of a branch.
  static final int STRAIN = 0;
  static final int STRESS = WIDTH;
  static final int PER_REACH = 2 * WIDTH;
  static final int EXPONENT = 3 * WIDTH;

  // The rows of a bar. The branch back starts at the committed strain and stress.
  static final int ONWARD = 0;
  static final int BACK = 4 * WIDTH;
  static final int TRIAL = 8 * WIDTH;
  static final int LEAST = 10 * WIDTH;
  static final int GREATEST = 11 * WIDTH;
  static final int STRIDE = 12 * WIDTH;

  // While x is below STRAIGHT and R above SHARP, x^R is lost in a float's rounding.
  static final float STRAIGHT = 0.4f;
  static final float SHARP = 17;

  // A turn on the hardening line itself has no reach.
  static final float LEAST_REACH = 1e-9f;

  final int first;
  final int count;
  final float modulus;
  final float hardeningModulus;

  /** The fraction of the modulus that yielding takes away: 1 - b. */
  final float lost;

  /** The stress of the upper hardening line at zero strain. */
  final float intercept;

  final float yieldStrain;
  final float r0;
  final float cR1;
  final float cR2;

  SteelFibres(Material.Steel steel, int first, int count) {
    this.first = first;
    this.count = count;
    modulus = (float) steel.modulus();
    hardeningModulus = (float) (steel.hardening() * steel.modulus());
    lost = (float) (1 - steel.hardening());
    intercept = (float) (steel.yieldStrength() * (1 - steel.hardening()));
    yieldStrain = (float) (steel.yieldStrength() / steel.modulus());
    r0 = (float) steel.r0();
    cR1 = (float) steel.cR1();
    cR2 = (float) steel.cR2();
  }

  @Override
  public int size() {
    return count * STRIDE;
  }

  @Override
  public void start(float[] state, int at) {
    for (int fibreStart = at; fibreStart < at + size(); fibreStart += STRIDE) {
      fill(state, fibreStart + ONWARD + PER_REACH, 1 / yieldStrain);
      fill(state, fibreStart + BACK + PER_REACH, -1 / yieldStrain);
      fill(state, fibreStart + ONWARD + EXPONENT, r0);
      fill(state, fibreStart + BACK + EXPONENT, r0);
      fill(state, fibreStart + LEAST, -yieldStrain);
      fill(state, fibreStart + GREATEST, yieldStrain);
    }
  }

  @Override
  public boolean strain(Lanes lanes, SectionWorkspace bench, float[] state, int at) {
    if (lanes.steelLines(this, bench, state, at)) {
      lanes.steelCorners(this, bench, state, at);
    }
    return true;
  }

  @Override
  public void commit(Lanes lanes, SectionWorkspace bench, float[] state, int at) {
    lanes.steelCommit(this, state, at);
  }

  private static void fill(float[] state, int row, float value) {
    Arrays.fill(state, row, row + WIDTH, value);
  }
}
