package org.isoquake.engine.script.element.fibre;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.law.uniaxial.UniaxialLaw;

/** Divides the patches and the layers of a section into fibres of one material. */
public record FibreMesh(UniaxialLaw law) {
  /**
   * A quadrilateral, with each fibre at the centroid of its cell. As in OpenSees, the areas are
   * negative if the corners run clockwise.
   *
   * @param corners y and z of each of the four corners
   */
  public List<Fibre> quadrilateral(int alongFirstSide, int alongSecondSide, double... corners) {
    List<Fibre> fibres = new ArrayList<>();
    for (int j = 0; j < alongSecondSide; j++) {
      for (int i = 0; i < alongFirstSide; i++) {
        double[] y = new double[4];
        double[] z = new double[4];
        for (int corner = 0; corner < 4; corner++) {
          double s = (i + (corner == 1 || corner == 2 ? 1.0 : 0.0)) / alongFirstSide;
          double t = (j + (corner >= 2 ? 1.0 : 0.0)) / alongSecondSide;
          y[corner] = blend(corners, 0, s, t);
          z[corner] = blend(corners, 1, s, t);
        }
        fibres.add(cell(y, z));
      }
    }
    return fibres;
  }

  private static double blend(double[] corners, int axis, double s, double t) {
    return (1 - t) * ((1 - s) * corners[axis] + s * corners[2 + axis])
        + t * (s * corners[4 + axis] + (1 - s) * corners[6 + axis]);
  }

  /** Adds up the two triangles that meet on the diagonal from the first corner. */
  private Fibre cell(double[] y, double[] z) {
    double one = (y[1] - y[0]) * (z[2] - z[0]) - (y[2] - y[0]) * (z[1] - z[0]);
    double other = (y[2] - y[0]) * (z[3] - z[0]) - (y[3] - y[0]) * (z[2] - z[0]);
    double share = one / (one + other);
    return new Fibre(
        (y[0] + y[2] + share * y[1] + (1 - share) * y[3]) / 3,
        (z[0] + z[2] + share * z[1] + (1 - share) * z[3]) / 3,
        (one + other) / 2,
        law);
  }

  /** An arc about a centre, with its angles in degrees from the y axis. */
  public record Arc(double y, double z, double start, double end) {}

  /** A sector of a ring, with each fibre at the centroid of its cell. */
  public List<Fibre> ring(int around, int across, Arc arc, double inner, double outer) {
    List<Fibre> fibres = new ArrayList<>();
    double sweep = (arc.end - arc.start) / around;
    double half = Math.toRadians(sweep / 2);
    double width = (outer - inner) / across;
    for (int j = 0; j < across; j++) {
      double middle = inner + (j + 0.5) * width;
      double centroid = (middle + width * width / (12 * middle)) * Math.sin(half) / half;
      for (int i = 0; i < around; i++) {
        fibres.add(polar(arc, centroid, (i + 0.5) * sweep, 2 * half * middle * width));
      }
    }
    return fibres;
  }

  /** Bars from one end of an arc to the other, or evenly around it if it is a whole circle. */
  public List<Fibre> barsOnArc(int count, double area, Arc arc, double radius) {
    double sweep = arc.end - arc.start;
    double spacing = sweep >= 360 ? 360.0 / count : sweep / Math.max(1, count - 1);
    return IntStream.range(0, count).mapToObj(i -> polar(arc, radius, i * spacing, area)).toList();
  }

  private Fibre polar(Arc arc, double radius, double fromStart, double area) {
    double angle = Math.toRadians(arc.start + fromStart);
    return new Fibre(arc.y + radius * Math.cos(angle), arc.z + radius * Math.sin(angle), area, law);
  }

  /**
   * Bars from one end of a line to the other, or a single bar at its middle.
   *
   * @param ends y and z of each end
   */
  public List<Fibre> barsOnLine(int count, double area, double... ends) {
    return IntStream.range(0, count)
        .mapToDouble(i -> count == 1 ? 0.5 : i / (count - 1.0))
        .mapToObj(
            s ->
                new Fibre(
                    ends[0] + s * (ends[2] - ends[0]),
                    ends[1] + s * (ends[3] - ends[1]),
                    area,
                    law))
        .toList();
  }

  /** A rectangle between two opposite corners, whose first side runs along y. */
  public List<Fibre> rectangle(int alongY, int alongZ, double y1, double z1, double y2, double z2) {
    return quadrilateral(alongY, alongZ, y1, z1, y2, z1, y2, z2, y1, z2);
  }
}
