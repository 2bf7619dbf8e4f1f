package org.isoquake.structure;

import java.util.List;
import java.util.Optional;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Spring;

/**
 * What makes a level of a frame differ from a regular one.
 *
 * @param omitted the columns that it lacks, besides those that the plan does
 * @param edgeLoad for each length of its floor's outline
 * @param bare whether its columns end under bearings, with no floor
 * @param above the columns from a layer's bearings up to its floor
 */
public record Fittings(
    List<Plan.Crossing> omitted,
    List<Member> columns,
    List<Member> beams,
    List<Member> braces,
    List<Wall> walls,
    List<Damper> dampers,
    Optional<Double> edgeLoad,
    boolean bare,
    Optional<MoatWall> moat,
    Optional<Stub> above) {
  public static final Fittings NONE =
      new Fittings(
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Optional.empty(),
          false,
          Optional.empty(),
          Optional.empty());

  /**
   * A member between two crossings, which for a column are one. A brace rises from the first to the
   * second.
   */
  public record Member(Plan.Crossing from, Plan.Crossing to, MemberSection section) {}

  /** An elastic wall between two neighbouring columns. */
  public record Wall(
      Plan.Crossing from, Plan.Crossing to, double thickness, double modulus, double unitWeight) {}

  /**
   * In a storey it rises from one column's foot to another's head. In a layer it acts beside a
   * bearing, along x (0) or y (1).
   */
  public record Damper(Plan.Crossing from, Plan.Crossing to, int direction, Spring spring) {}

  /** Short columns. */
  public record Stub(double height, MemberSection section) {}

  /** Those of a bare storey, once it has the floor of the layer above. */
  Fittings under(Fittings layer) {
    return new Fittings(
        omitted, columns, layer.beams, braces, walls, dampers, layer.edgeLoad, false, moat, above);
  }
}
