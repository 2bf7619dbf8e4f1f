package org.isoquake.vibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.motion.PowerSpectrum;
import org.isoquake.structure.ShearBuilding;

/**
 * The response of a linear building from rest to a non-stationary process: Eq. 17 to 23 and 30 of
 * Cao and Lai. Complex modes take the place of the paper's real ones, so the damping need not be
 * classical.
 */
public final class Evolutionary {
  private static final int TIMES = 600;
  private static final int[] ORDERS = {0, 1, 2, 4};

  private final Transfer transfer;
  private final LocalSpectra ground;
  private final int stride;
  private final int times;
  private final List<Slice> slices = new ArrayList<>();

  /**
   * A narrow range of frequencies within a band, with the root of the band's density over each
   * step.
   */
  private record Slice(double from, double to, double[] modulation) {
    double middle() {
      return (from + to) / 2;
    }
  }

  /** Refuses a building that is not linear. */
  public Evolutionary(ShearBuilding building, LocalSpectra ground) {
    if (!building.linear()) {
      throw new VibrationException("An evolutionary response needs a linear building.");
    }
    this.ground = ground;
    transfer = ComplexModes.of(Chain.of(building, building.links()));
    stride = Math.max(1, ground.size() / TIMES);
    times = (ground.size() - 1) / stride + 1;
    // A resonance is as wide as its damping makes it, or else as the record's length does.
    double fraction =
        Math.min(
            0.01,
            Arrays.stream(transfer.poles())
                .mapToDouble(pole -> -pole.getReal() / pole.abs() / 3)
                .min()
                .orElseThrow());
    double finest = Math.PI / (ground.size() * ground.timeStep());
    for (int band = 0; band < ground.bands(); band++) {
      double[] modulation = new double[ground.size() - 1];
      for (int i = 0; i < modulation.length; i++) {
        modulation[i] =
            (Math.sqrt(ground.density(band, i)) + Math.sqrt(ground.density(band, i + 1))) / 2;
      }
      double end = ground.edges()[band + 1];
      for (double from = ground.edges()[band];
          from < end;
          from = slices.get(slices.size() - 1).to) {
        slices.add(
            new Slice(from, Math.min(end, from + Math.max(finest, fraction * from)), modulation));
      }
    }
  }

  /** The times at which responses are given. */
  public double[] times() {
    return IntStream.range(0, times).mapToDouble(t -> t * stride * ground.timeStep()).toArray();
  }

  /** For each of these demands, its spectral moments at each time. */
  public Moments[][] moments(List<Integer> demands) {
    double[][][] sums = new double[demands.size()][times][ORDERS.length];
    slices.parallelStream()
        .map(slice -> Map.entry(slice, power(slice, demands)))
        .forEachOrdered(
            part -> {
              double[] weights =
                  Arrays.stream(ORDERS)
                      .mapToDouble(order -> Math.pow(part.getKey().middle(), order))
                      .toArray();
              for (int g = 0; g < sums.length; g++) {
                for (int t = 0; t < times; t++) {
                  for (int k = 0; k < weights.length; k++) {
                    sums[g][t][k] += weights[k] * part.getValue()[g][t];
                  }
                }
              }
            });
    return Arrays.stream(sums)
        .map(byResponse -> Arrays.stream(byResponse).map(Moments::of).toArray(Moments[]::new))
        .toArray(Moments[][]::new);
  }

  /** A demand's local power spectra. */
  public LocalSpectra spectra(int demand) {
    return new LocalSpectra(
        stride * ground.timeStep(),
        DoubleStream.concat(
                DoubleStream.of(slices.get(0).from), slices.stream().mapToDouble(Slice::to))
            .toArray(),
        slices.parallelStream()
            .map(slice -> power(slice, List.of(demand))[0])
            .toArray(double[][]::new));
  }

  /** A demand's spectral moments if the ground's motion were stationary. */
  public Moments stationary(int demand, PowerSpectrum spectrum) {
    double[] sums = new double[ORDERS.length];
    double[] density = spectrum.density();
    for (int line = 0; line + 1 < density.length; line++) {
      // The ground's spectrum is smooth from line to line, but a resonance may be narrower than
      // that.
      Complex middle = new Complex(0, (line + 0.5) * spectrum.spacing());
      double width =
          Arrays.stream(transfer.poles())
              .mapToDouble(
                  pole ->
                      Math.max(-pole.getReal(), pole.subtract(middle).abs() - spectrum.spacing()))
              .min()
              .orElseThrow();
      int parts = (int) Math.min(1000, Math.ceil(10 * spectrum.spacing() / Math.max(1e-9, width)));
      for (int part = 0; part < parts; part++) {
        double fraction = (part + 0.5) / parts;
        double frequency = (line + fraction) * spectrum.spacing();
        double power =
            2
                * spectrum.spacing()
                / parts
                * (density[line] + fraction * (density[line + 1] - density[line]))
                * transfer.gain(demand, frequency);
        for (int k = 0; k < sums.length; k++) {
          sums[k] += power * FastMath.pow(frequency, ORDERS[k]);
        }
      }
    }
    return Moments.of(sums);
  }

  /** A slice's part of each demand's mean square, at each time. */
  private double[][] power(Slice slice, List<Integer> demands) {
    double[][] real = new double[demands.size()][times];
    double[][] imaginary = new double[demands.size()][times];
    Complex[] poles = transfer.poles();
    for (int j = 0; j < poles.length; j++) {
      // A pole and its conjugate each take half of the residue.
      for (int sign = -1; sign <= 1; sign += 2) {
        double[][] mode =
            modulated(
                new Complex(poles[j].getReal(), sign * poles[j].getImaginary() - slice.middle()),
                slice.modulation);
        for (int g = 0; g < demands.size(); g++) {
          double a = transfer.residues()[demands.get(g)][2 * j] / 2;
          double b = sign * transfer.residues()[demands.get(g)][2 * j + 1] / 2;
          for (int t = 0; t < times; t++) {
            real[g][t] += a * mode[0][t] - b * mode[1][t];
            imaginary[g][t] += a * mode[1][t] + b * mode[0][t];
          }
        }
      }
    }
    for (int g = 0; g < demands.size(); g++) {
      for (int t = 0; t < times; t++) {
        real[g][t] =
            2
                * (slice.to - slice.from)
                * (real[g][t] * real[g][t] + imaginary[g][t] * imaginary[g][t]);
      }
    }
    return real;
  }

  /** Eq. 17 as m' = (λ - iω) m + A, exact for an A that is constant over each step. */
  private double[][] modulated(Complex rate, double[] modulation) {
    Complex exponent = rate.multiply(ground.timeStep());
    Complex decay = exponent.exp();
    Complex gain =
        exponent.abs() < 1e-7 ? new Complex(ground.timeStep()) : decay.subtract(1).divide(rate);
    double[][] mode = new double[2][times];
    double real = 0;
    double imaginary = 0;
    for (int t = 1; t < times; t++) {
      for (int i = (t - 1) * stride; i < t * stride; i++) {
        double next =
            decay.getReal() * real
                - decay.getImaginary() * imaginary
                + gain.getReal() * modulation[i];
        imaginary =
            decay.getReal() * imaginary
                + decay.getImaginary() * real
                + gain.getImaginary() * modulation[i];
        real = next;
      }
      mode[0][t] = real;
      mode[1][t] = imaginary;
    }
    return mode;
  }
}
