package org.isoquake.structure.fem;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Everything that an engine needs to know of a structure, in SI. z is up, and a plane model lies in
 * x and z. The model of a user's script is spatial, and keeps the script's own units and axes.
 * Parts name a node by its place in {@link #nodes}; tags are for people and for scripts.
 *
 * @param floors from the lowest up
 */
public record FiniteElementModel(
    boolean spatial,
    List<Node> nodes,
    List<ModelElement> elements,
    List<MultiPointConstraint> constraints,
    Damping damping,
    List<RecordedFloor> floors,
    List<RecordedBearing> bearings) {
  /** How many horizontal directions it moves in. */
  public int directions() {
    return spatial ? 2 : 1;
  }

  /** Those of each node. */
  public List<Freedom> freedoms() {
    return spatial ? Freedom.SPATIAL : Freedom.PLANE;
  }

  /** Whether a node is restrained in every degree of freedom. */
  public boolean fixed(int node) {
    return nodes.get(node).restraints().containsAll(freedoms());
  }

  /** Its elements of one type, in their order. */
  public <T extends ModelElement> List<T> elements(Class<T> type) {
    return elements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public List<Member> members() {
    return elements(Member.class);
  }

  /** The members of fibres. */
  public List<Member> yielding() {
    return members().stream().filter(member -> member.section() instanceof Section.Fibres).toList();
  }

  /** The nodes of all the floors. */
  public List<Integer> floorNodes() {
    return floors.stream().flatMap(floor -> floor.nodes().stream()).toList();
  }

  /** The nodes that have a vertical reaction. */
  public List<Integer> supports() {
    return IntStream.range(0, nodes.size())
        .filter(node -> nodes.get(node).restraints().contains(Freedom.Z))
        .boxed()
        .toList();
  }

  /** From a member's first node to its second. */
  public Vector3 chord(Member member) {
    return nodes.get(member.to()).place().minus(nodes.get(member.from()).place());
  }

  /** The whole gravity load. */
  public double weight() {
    return nodes.stream().mapToDouble(node -> -node.loads().z()).sum()
        + members().stream().mapToDouble(member -> member.load() * chord(member).length()).sum();
  }

  public double mass(RecordedFloor floor) {
    return floor.nodes().stream().mapToDouble(node -> nodes.get(node).mass()).sum();
  }
}
