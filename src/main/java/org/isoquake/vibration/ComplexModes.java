package org.isoquake.vibration;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.isoquake.structure.Coupling;
import org.isoquake.structure.ShearBuilding;

/** The complex modes of M x'' + C x' + K x = -m a, whose damping need not be classical. */
final class ComplexModes {
  // At critical damping two poles meet, and their residues grow without bound.
  private static final double WORST_CONDITION = 1e3;
  private static final double NUDGE = 1e-5;

  private final double[] masses;
  private final double[][] mass;
  private final double[][] damping;
  private final double[][] stiffness;
  private final int size;
  private double condition;

  private ComplexModes(double[] masses, List<Coupling> couplings, double dampingFactor) {
    this.masses = masses;
    size = masses.length;
    mass = new double[size][size];
    damping = new double[size][size];
    stiffness = new double[size][size];
    for (int i = 0; i < size; i++) {
      mass[i][i] = masses[i];
    }
    for (Coupling coupling : couplings) {
      coupling.addTo(mass, coupling.inertance());
      coupling.addTo(damping, dampingFactor * coupling.dashpot());
      coupling.addTo(stiffness, coupling.stiffness());
    }
  }

  /**
   * From the ground's acceleration to each of the building's demands. A residual reads as its
   * level's deformation.
   */
  static Transfer of(Chain chain) {
    List<Coupling> couplings = chain.couplings();
    for (int nudges = 0; nudges < 3; nudges++) {
      ComplexModes modes =
          new ComplexModes(chain.building().masses(), couplings, 1 + nudges * NUDGE);
      Transfer transfer = modes.transfer(chain.building(), couplings);
      if (modes.condition < WORST_CONDITION * (1 + 9 * nudges)) {
        return transfer;
      }
    }
    throw new VibrationException(
        "The model has repeated complex modes, which could not be separated. Change its damping"
            + " slightly.");
  }

  private Transfer transfer(ShearBuilding building, List<Coupling> couplings) {
    Complex[] poles = poles();
    int count = building.levels().size();
    double[][] residues = new double[3 * count + 1 + size - count][2 * poles.length];
    for (int j = 0; j < poles.length; j++) {
      double[][] displacement = displacementResidues(poles[j]);
      double[][] velocity = times(displacement, poles[j]);
      double[][] acceleration = times(velocity, poles[j]);
      for (int part = 0; part < 2; part++) {
        double shear = 0;
        for (Coupling coupling : couplings) {
          if (coupling.from() == Coupling.GROUND) {
            shear +=
                coupling.stiffness() * displacement[part][coupling.to()]
                    + coupling.dashpot() * velocity[part][coupling.to()];
          }
        }
        double[] demands = building.readings(displacement[part], acceleration[part], shear);
        for (int g = 0; g < demands.length; g++) {
          residues[g][2 * j + part] = demands[g];
        }
      }
    }
    return new Transfer(poles, residues);
  }

  /** Those with no negative imaginary part, the slowest first. */
  private Complex[] poles() {
    DecompositionSolver inertia =
        new LUDecomposition(new Array2DRowRealMatrix(mass, false), 0).getSolver();
    RealMatrix squares = inertia.solve(new Array2DRowRealMatrix(stiffness, false));
    RealMatrix rates = inertia.solve(new Array2DRowRealMatrix(damping, false));
    // Velocities over a typical frequency keep the state matrix balanced.
    double typical = Math.sqrt(squares.getTrace() / size);
    double[][] state = new double[2 * size][2 * size];
    for (int i = 0; i < size; i++) {
      state[i][size + i] = typical;
      for (int j = 0; j < size; j++) {
        state[size + i][j] = -squares.getEntry(i, j) / typical;
        state[size + i][size + j] = -rates.getEntry(i, j);
      }
    }
    return Eigenvalues.of(state).stream()
        .sorted(Comparator.comparingDouble(Complex::abs))
        .toArray(Complex[]::new);
  }

  /**
   * The real and imaginary parts of -φ (φ'm)/(φ'(2λM + C)φ), doubled for a pole that stands for a
   * pair.
   */
  private double[][] displacementResidues(Complex pole) {
    double[][] shape = NullVector.of(mass, damping, stiffness, pole);
    double[] inertia = forms(mass, shape);
    double[] loss = forms(damping, shape);
    Complex norm =
        pole.multiply(new Complex(2 * inertia[0], 2 * inertia[1]))
            .add(new Complex(loss[0], loss[1]));
    double modeCondition = (2 * pole.abs() * inertia[2] + loss[2]) / norm.abs();
    condition =
        Math.max(condition, Double.isNaN(modeCondition) ? Double.POSITIVE_INFINITY : modeCondition);
    Complex participation =
        new Complex(Transfer.dot(masses, shape[0]), Transfer.dot(masses, shape[1]));
    return times(shape, participation.divide(norm).multiply(pole.getImaginary() > 0 ? -2 : -1));
  }

  /** The real and imaginary part of φ'Aφ, and the same form with one φ conjugated. */
  private double[] forms(double[][] matrix, double[][] shape) {
    double real = 0;
    double mixed = 0;
    double imaginary = 0;
    for (int i = 0; i < size; i++) {
      double onReal = Transfer.dot(matrix[i], shape[0]);
      real += shape[0][i] * onReal;
      mixed += shape[1][i] * onReal;
      imaginary += shape[1][i] * Transfer.dot(matrix[i], shape[1]);
    }
    return new double[] {real - imaginary, 2 * mixed, real + imaginary};
  }

  private double[][] times(double[][] vector, Complex factor) {
    double[][] product = {new double[size], new double[size]};
    for (int i = 0; i < size; i++) {
      product[0][i] = vector[0][i] * factor.getReal() - vector[1][i] * factor.getImaginary();
      product[1][i] = vector[0][i] * factor.getImaginary() + vector[1][i] * factor.getReal();
    }
    return product;
  }
}
