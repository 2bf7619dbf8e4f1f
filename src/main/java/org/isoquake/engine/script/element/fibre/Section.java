package org.isoquake.engine.script.element.fibre;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.law.uniaxial.Elastic;
import org.isoquake.law.uniaxial.UniaxialLaw;

/**
 * A cross-section. Its forces are listed as in OpenSees: those of the fibres, which are the axial
 * force and the moments about z and y, and then the uncoupled ones.
 *
 * @param fibres its fibres, measured from the member's axis; there may be none
 */
public record Section(List<Fibre> fibres, List<Uncoupled> uncoupled) {
  /** A force that depends on its own deformation alone. */
  public record Uncoupled(Resultant resultant, UniaxialLaw law) {
    /** One with a constant rigidity. */
    public static Uncoupled elastic(Resultant resultant, double rigidity) {
      return new Uncoupled(resultant, new Elastic(rigidity, 0, rigidity));
    }
  }

  /** Fibres that always have the same stress, so that one can stand for all. */
  private record Alike(long y, long z, UniaxialLaw law) {}

  /** Places closer than this share of the section's size differ only by rounding. */
  private static final double RESOLUTION = 1e-11;

  /**
   * A section of fibres, in which those of one material at one place are merged. A plane model
   * ignores z.
   *
   * @param centred whether the member's axis passes through the centroid of the areas, whatever
   *     their moduli, and not through the origin
   */
  public static Section ofFibres(List<Fibre> fibres, boolean spatial, boolean centred) {
    double area = fibres.stream().mapToDouble(Fibre::area).sum();
    double perArea = centred && area != 0 ? 1 / area : 0;
    double axisY = perArea * fibres.stream().mapToDouble(f -> f.area() * f.y()).sum();
    double axisZ = perArea * fibres.stream().mapToDouble(f -> f.area() * f.z()).sum();
    double grain =
        RESOLUTION * fibres.stream().mapToDouble(f -> Math.hypot(f.y(), f.z())).max().orElse(0);
    Map<Alike, Fibre> merged = new LinkedHashMap<>();
    for (Fibre fibre : fibres) {
      double y = fibre.y() - axisY;
      double z = spatial ? fibre.z() - axisZ : 0;
      merged.merge(
          new Alike(Math.round(y / grain), Math.round(z / grain), fibre.law()),
          new Fibre(y, z, fibre.area(), fibre.law()),
          (one, other) -> new Fibre(one.y(), one.z(), one.area() + other.area(), one.law()));
    }
    return new Section(List.copyOf(merged.values()), List.of());
  }

  /** This section with further forces after its own. */
  public Section with(List<Uncoupled> more) {
    return new Section(fibres, Stream.concat(uncoupled.stream(), more.stream()).toList());
  }

  /** Whether it has a deformation for this force. It is rigid against any other. */
  public boolean has(Resultant resultant) {
    boolean ofFibres =
        resultant == Resultant.AXIAL
            || resultant == Resultant.MOMENT_Z
            || resultant == Resultant.MOMENT_Y;
    return (ofFibres && !fibres.isEmpty())
        || uncoupled.stream().anyMatch(own -> own.resultant() == resultant);
  }
}
