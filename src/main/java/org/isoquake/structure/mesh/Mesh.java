package org.isoquake.structure.mesh;

import java.util.List;
import org.isoquake.law.Spring;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Frame;

/**
 * Everything that an engine needs to know of a frame, in SI. z is up, and a plane frame lies in x
 * and z. Parts name a node by its place in {@link #nodes}; tags are for people and for scripts.
 *
 * @param floors from the lowest up
 * @param bearings in the order of the frame's
 */
public record Mesh(
    boolean spatial,
    List<Node> nodes,
    List<Member> members,
    List<Floor> floors,
    List<Mount> bearings,
    List<Strut> struts) {
  /**
   * A joint, or a fixed point of the ground.
   *
   * @param mass in each horizontal translation
   * @param load downward
   */
  public record Node(
      int tag, Axis place, double mass, double verticalMass, double load, boolean fixed) {}

  /** A point or a direction. */
  public record Axis(double x, double y, double z) {
    public static final Axis X = new Axis(1, 0, 0);
    public static final Axis Y = new Axis(0, 1, 0);
    public static final Axis Z = new Axis(0, 0, 1);

    public Axis minus(Axis other) {
      return new Axis(x - other.x, y - other.y, z - other.z);
    }

    public Axis over(double divisor) {
      return new Axis(x / divisor, y / divisor, z / divisor);
    }

    public Axis cross(Axis other) {
      return new Axis(
          y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double dot(double otherX, double otherY, double otherZ) {
      return x * otherX + y * otherY + z * otherZ;
    }

    public double length() {
      return Math.sqrt(x * x + y * y + z * z);
    }
  }

  /**
   * A straight member.
   *
   * @param level the number of the level that it belongs to
   * @param depth the direction of its section's y
   * @param load per length, against {@code depth}
   */
  public record Member(
      int tag,
      int level,
      int from,
      int to,
      Section section,
      Axis depth,
      boolean pDelta,
      double load) {}

  /**
   * The nodes of a level's floor.
   *
   * @param height of the storey under it; zero above bearings
   * @param edges the outermost frames under it, along x first
   */
  public record Floor(int number, double height, List<Integer> nodes, List<Edge> edges) {}

  /**
   * The two end columns of an outermost frame. Their mean drift cancels the growth of its beams.
   *
   * @param direction 0 for x, 1 for y
   */
  public record Edge(int direction, List<Integer> feet, List<Integer> heads) {}

  /** A bearing, whose links share its forces equally. */
  public record Mount(int below, int above, Bearing bearing, List<BearingLink> links) {}

  /** A damper or a piece of a moat wall, which acts along one direction. */
  public record Strut(int tag, int from, int to, Axis along, Spring spring) {}

  /** The mesh of a frame. */
  public static Mesh of(Frame frame) {
    return new Meshing(frame).mesh();
  }

  /** How many horizontal directions it moves in. */
  public int directions() {
    return spatial ? 2 : 1;
  }

  /** The members of fibres. */
  public List<Member> yielding() {
    return members.stream().filter(member -> member.section instanceof Section.Fibres).toList();
  }

  /** The nodes of all the floors. */
  public List<Integer> floorNodes() {
    return floors.stream().flatMap(floor -> floor.nodes.stream()).toList();
  }

  /** From a member's first node to its second. */
  public Axis chord(Member member) {
    return nodes.get(member.to).place.minus(nodes.get(member.from).place);
  }

  /** The whole gravity load. */
  public double weight() {
    return nodes.stream().mapToDouble(Node::load).sum()
        + members.stream().mapToDouble(member -> member.load * chord(member).length()).sum();
  }

  public double mass(Floor floor) {
    return floor.nodes.stream().mapToDouble(node -> nodes.get(node).mass).sum();
  }
}
