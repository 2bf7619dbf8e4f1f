package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.SteelFibres.BACK;
import static org.isoquake.engine.fem.SteelFibres.EXPONENT;
import static org.isoquake.engine.fem.SteelFibres.ONWARD;
import static org.isoquake.engine.fem.SteelFibres.PER_REACH;
import static org.isoquake.engine.fem.SteelFibres.STRAIN;
import static org.isoquake.engine.fem.SteelFibres.STRESS;
import static org.isoquake.engine.fem.SteelFibres.TRIAL;

/** The inner loops a lane at a time. {@link VectorLanes} does the same operations in this order. */
final class LoopLanes implements Lanes {
  @Override
  public int concreteLines(ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at) {
    int listed = 0;
    for (int f = 0; f < fibres.count; f++) {
      int fibre = fibres.first + f;
      boolean reached = false;
      for (int lane = 0; lane < WIDTH; lane++) {
        int fibreStart = at + f * fibres.stride + lane;
        float strain = bench.strain(fibre, lane);
        float elastic = strain - state[fibreStart + ConcreteFibres.PLASTIC];
        float slope = elastic > 0 ? 0 : state[fibreStart + ConcreteFibres.SLOPE];
        reached |= strain <= state[fibreStart + ConcreteFibres.LEAST];
        if (fibres.tensile && strain > 0) {
          elastic = strain;
          slope = state[fibreStart + ConcreteFibres.SECANT];
          reached |= strain >= state[fibreStart + ConcreteFibres.GREATEST];
        }
        bench.strain[fibre * WIDTH + lane] = strain;
        bench.slope[fibre * WIDTH + lane] = slope;
        bench.stress[fibre * WIDTH + lane] = slope * elastic;
      }
      bench.listed[listed] = fibre;
      listed += reached ? 1 : 0;
    }
    return listed;
  }

  @Override
  public void concreteEnvelope(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed) {
    for (int i = 0; i < listed; i++) {
      int fibre = bench.listed[i];
      int fibreStart = at + (fibre - fibres.first) * fibres.stride;
      for (int lane = 0; lane < WIDTH; lane++) {
        float strain = bench.strain[fibre * WIDTH + lane];
        if (strain <= state[fibreStart + ConcreteFibres.LEAST + lane]) {
          float power = power(Math.abs(strain * fibres.perPeakStrain), fibres.r);
          float share = 1 / (power + (fibres.r - 1));
          float secant = share * fibres.scale;
          bench.stress[fibre * WIDTH + lane] = secant * strain;
          bench.slope[fibre * WIDTH + lane] = secant * share * (1 - power) * (fibres.r - 1);
        }
      }
    }
  }

  @Override
  public void concreteCommit(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed) {
    for (int i = 0; i < listed; i++) {
      int fibre = bench.listed[i];
      for (int lane = 0; lane < WIDTH; lane++) {
        int fibreStart = at + (fibre - fibres.first) * fibres.stride + lane;
        float strain = bench.strain[fibre * WIDTH + lane];
        float stress = bench.stress[fibre * WIDTH + lane];
        if (strain < state[fibreStart + ConcreteFibres.LEAST]) {
          float n = strain * fibres.perPeakStrain;
          float ratio = n < 2 ? (n * 0.145f + 0.13f) * n : (n - 2) * 0.707f + 0.834f;
          float elastic = strain - ratio * fibres.peakStrain;
          float steepest = stress * (1 / fibres.modulus);
          elastic = steepest < elastic ? steepest : elastic;
          state[fibreStart + ConcreteFibres.LEAST] = strain;
          state[fibreStart + ConcreteFibres.PLASTIC] = strain - elastic;
          state[fibreStart + ConcreteFibres.SLOPE] = stress / elastic;
        }
      }
    }
  }

  @Override
  public boolean steelLines(SteelFibres bars, SectionWorkspace bench, float[] state, int at) {
    boolean curved = false;
    for (int f = 0; f < bars.count; f++) {
      int fibre = bars.first + f;
      for (int lane = 0; lane < WIDTH; lane++) {
        int fibreStart = at + f * SteelFibres.STRIDE + lane;
        float strain = bench.strain(fibre, lane);
        int branch = fibreStart + (turned(strain, state, fibreStart) ? BACK : ONWARD);
        float since = strain - state[branch + STRAIN];
        float along = Math.abs(since * state[branch + PER_REACH]);
        float exponent = state[branch + EXPONENT];
        boolean bent = along > SteelFibres.STRAIGHT || exponent < SteelFibres.SHARP;
        curved |= bent;
        float stress = state[branch + STRESS] + since * bars.modulus;
        bench.strain[f * WIDTH + lane] = since;
        bench.base[f * WIDTH + lane] = bent ? along : 0;
        bench.exponent[f * WIDTH + lane] = exponent;
        bench.stress[fibre * WIDTH + lane] = stress;
        bench.slope[fibre * WIDTH + lane] = bars.modulus;
        state[fibreStart + TRIAL + STRAIN] = strain;
        state[fibreStart + TRIAL + STRESS] = stress;
      }
    }
    return curved;
  }

  /** Past the corner the powers are of 1 / x, so that none overflows. */
  @Override
  public void steelCorners(SteelFibres bars, SectionWorkspace bench, float[] state, int at) {
    for (int f = 0; f < bars.count; f++) {
      for (int lane = 0; lane < WIDTH; lane++) {
        float along = bench.base[f * WIDTH + lane];
        if (along > 0) {
          boolean committedState = along > 1;
          float exponent = bench.exponent[f * WIDTH + lane];
          float power = power(committedState ? 1 / along : along, exponent);
          float share = power(power + 1, -1 / exponent) / (committedState ? along : 1);
          float rate = share * (committedState ? power : 1) / (power + 1);
          float drop = bars.lost * bars.modulus;
          int place = (bars.first + f) * WIDTH + lane;
          bench.stress[place] -= (1 - share) * drop * bench.strain[f * WIDTH + lane];
          bench.slope[place] -= (1 - rate) * drop;
          state[at + f * SteelFibres.STRIDE + TRIAL + STRESS + lane] = bench.stress[place];
        }
      }
    }
  }

  @Override
  public void steelCommit(SteelFibres bars, float[] state, int at) {
    for (int f = 0; f < bars.count; f++) {
      for (int lane = 0; lane < WIDTH; lane++) {
        int fibreStart = at + f * SteelFibres.STRIDE + lane;
        float strain = state[fibreStart + TRIAL + STRAIN];
        float stress = state[fibreStart + TRIAL + STRESS];
        if (turned(strain, state, fibreStart)) {
          for (int row = 0; row < BACK; row += WIDTH) {
            state[fibreStart + ONWARD + row] = state[fibreStart + BACK + row];
          }
        }
        state[fibreStart + BACK + STRAIN] = strain;
        state[fibreStart + BACK + STRESS] = stress;
        if (strain < state[fibreStart + SteelFibres.LEAST]) {
          state[fibreStart + SteelFibres.LEAST] = strain;
        }
        if (strain > state[fibreStart + SteelFibres.GREATEST]) {
          state[fibreStart + SteelFibres.GREATEST] = strain;
        }
        boolean rising = state[fibreStart + ONWARD + PER_REACH] > 0;
        float sign = rising ? -1 : 1;
        float gap = (strain * bars.hardeningModulus - stress) * sign + bars.intercept;
        float length = gap * (1 / (bars.lost * bars.modulus));
        float reach = (length < SteelFibres.LEAST_REACH ? SteelFibres.LEAST_REACH : length) * sign;
        float extreme = state[fibreStart + (rising ? SteelFibres.LEAST : SteelFibres.GREATEST)];
        float excursion = Math.abs(extreme - strain - reach);
        state[fibreStart + BACK + PER_REACH] = 1 / reach;
        state[fibreStart + BACK + EXPONENT] =
            excursion / (excursion + bars.cR2 * bars.yieldStrain) * (-bars.r0 * bars.cR1) + bars.r0;
      }
    }
  }

  @Override
  public void sum(SectionWorkspace bench, float[] sections, int at, boolean spatial) {
    for (int lane = 0; lane < WIDTH; lane++) {
      float force = 0;
      float forceY = 0;
      float forceZ = 0;
      float stiffness = 0;
      float stiffnessY = 0;
      float stiffnessZ = 0;
      float stiffnessYy = 0;
      float stiffnessYz = 0;
      float stiffnessZz = 0;
      for (int fibre = 0; fibre < bench.area.length; fibre++) {
        float y = bench.y[fibre];
        float z = bench.z[fibre];
        float s = bench.stress[fibre * WIDTH + lane] * bench.area[fibre];
        float k = bench.slope[fibre * WIDTH + lane] * bench.area[fibre];
        force += s;
        forceY += s * y;
        forceZ += s * z;
        stiffness += k;
        stiffnessY += k * y;
        stiffnessYy += k * y * y;
        stiffnessZ += k * z;
        stiffnessYz += k * z * y;
        stiffnessZz += k * z * z;
      }
      sections[at + FORCE + lane] = force;
      sections[at + FORCE_Y + lane] = forceY;
      sections[at + FORCE_Z + lane] = forceZ;
      sections[at + STIFFNESS + lane] = stiffness;
      sections[at + STIFFNESS_Y + lane] = stiffnessY;
      sections[at + STIFFNESS_YY + lane] = stiffnessYy;
      sections[at + STIFFNESS_Z + lane] = stiffnessZ;
      sections[at + STIFFNESS_YZ + lane] = stiffnessYz;
      sections[at + STIFFNESS_ZZ + lane] = stiffnessZz;
    }
  }

  @Override
  public void subtractTiles(
      float[] target, int at, float[] a, int fromA, float[] b, int fromB, int count) {
    for (int column = 0; column < WIDTH; column++) {
      for (int row = 0; row < WIDTH; row += 2) {
        float upper = target[at + column * WIDTH + row];
        float lower = target[at + column * WIDTH + row + 1];
        for (int k = 0; k < count * TILE; k += WIDTH) {
          upper -= a[fromA + k + row] * b[fromB + k + column];
          lower -= a[fromA + k + row + 1] * b[fromB + k + column];
        }
        target[at + column * WIDTH + row] = upper;
        target[at + column * WIDTH + row + 1] = lower;
      }
    }
  }

  @Override
  public void substitute(
      float[] x, int at, float[] tiles, int[] columns, int first, int count, int diagonal) {
    float[] rest = new float[WIDTH];
    for (int lane = 0; lane < WIDTH; lane++) {
      float sum = -x[at + lane];
      for (int tile = first; tile < first + count; tile++) {
        sum += product(tiles, tile * TILE + lane, x, columns[tile]);
      }
      rest[lane] = sum;
    }
    for (int lane = 0; lane < WIDTH; lane++) {
      x[at + lane] = product(tiles, diagonal + lane, rest, 0);
    }
  }

  private static float product(float[] tiles, int row, float[] x, int at) {
    float first = tiles[row] * x[at] + tiles[row + WIDTH] * x[at + 1];
    float second = tiles[row + 2 * WIDTH] * x[at + 2] + tiles[row + 3 * WIDTH] * x[at + 3];
    float third = tiles[row + 4 * WIDTH] * x[at + 4] + tiles[row + 5 * WIDTH] * x[at + 5];
    float fourth = tiles[row + 6 * WIDTH] * x[at + 6] + tiles[row + 7 * WIDTH] * x[at + 7];
    return (first + second) + (third + fourth);
  }

  private static boolean turned(float strain, float[] state, int fibreStart) {
    return (strain - state[fibreStart + BACK + STRAIN]) * state[fibreStart + BACK + PER_REACH] > 0;
  }

  /** By polynomials, which unlike {@code Math.pow} give the same bits on every machine. */
  static float power(float base, float exponent) {
    int bits = Float.floatToRawIntBits(base);
    int whole = (bits - ROOT_HALF_BITS) >> MANTISSA;
    float mantissa = Float.intBitsToFloat(bits - (whole << MANTISSA));
    float s = (mantissa - 1) / (mantissa + 1);
    float square = s * s;
    float log = ((((square * L7 + L5) * square + L3) * square + L1) * s + whole) * exponent;
    log = log < LEAST_POWER ? LEAST_POWER : log;
    float rounded = log + ROUNDER;
    float f = log - (rounded - ROUNDER);
    float near = (((((f * E6 + E5) * f + E4) * f + E3) * f + E2) * f + E1) * f + 1;
    return Float.intBitsToFloat(
        Float.floatToRawIntBits(near) + (Float.floatToRawIntBits(rounded) << MANTISSA));
  }
}
