package org.isoquake.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A part of a study file from which a changed study is built. A change gives a new fragment, and
 * every value keeps its line, so that a problem is reported where the user wrote it.
 */
public final class Fragment {
  /** A mapping without keys. */
  public static final Fragment EMPTY =
      new Fragment(new MappingNode(Tag.MAP, List.of(), FlowStyle.FLOW));

  private final Node node;

  Fragment(Node node) {
    this.node = node;
  }

  /** A single value that the file does not have. */
  public static Fragment text(String value) {
    return new Fragment(new ScalarNode(Tag.STR, value, ScalarStyle.PLAIN));
  }

  /** Whether it is this single value. */
  public boolean isText(String value) {
    return node instanceof ScalarNode scalar && scalar.getValue().strip().equals(value);
  }

  /** Its keys; none unless it is a mapping. */
  public List<String> keys() {
    return pairs().stream().map(Fragment::key).toList();
  }

  /** The value of a key, or an empty mapping if there is none. */
  public Fragment get(String key) {
    return pairs().stream()
        .filter(pair -> key(pair).equals(key))
        .findFirst()
        .map(pair -> new Fragment(pair.getValueNode()))
        .orElse(EMPTY);
  }

  /** Its items; a single value stands for a list of one. */
  public List<Fragment> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(Fragment::new).toList()
        : List.of(this);
  }

  /** The list with one of its {@link #items} replaced. */
  public Fragment withItem(int index, Fragment item) {
    List<Node> items = new ArrayList<>(items().stream().map(Fragment::node).toList());
    items.set(index, item.node);
    return new Fragment(
        new SequenceNode(
            Tag.SEQ, true, items, FlowStyle.FLOW, node.getStartMark(), node.getEndMark()));
  }

  /** The mapping with a value for a key. A key that it already has keeps its line. */
  public Fragment with(String key, Fragment value) {
    Node name =
        pairs().stream()
            .filter(pair -> key(pair).equals(key))
            .map(NodeTuple::getKeyNode)
            .findFirst()
            .orElseGet(
                () ->
                    new ScalarNode(
                        Tag.STR,
                        true,
                        key,
                        ScalarStyle.PLAIN,
                        value.node.getStartMark(),
                        value.node.getStartMark()));
    return overriddenBy(mapping(List.of(new NodeTuple(name, value.node))));
  }

  /** The mapping with the keys of another, which replace those of the same name in their places. */
  public Fragment overriddenBy(Fragment other) {
    Map<String, NodeTuple> merged = new LinkedHashMap<>();
    Stream.concat(pairs().stream(), other.pairs().stream())
        .forEach(pair -> merged.put(key(pair), pair));
    return mapping(List.copyOf(merged.values()));
  }

  /** The mapping without some keys. */
  public Fragment without(Collection<String> keys) {
    return mapping(pairs().stream().filter(pair -> !keys.contains(key(pair))).toList());
  }

  Node node() {
    return node;
  }

  private Fragment mapping(List<NodeTuple> pairs) {
    return new Fragment(
        new MappingNode(
            Tag.MAP, true, pairs, FlowStyle.FLOW, node.getStartMark(), node.getEndMark()));
  }

  private List<NodeTuple> pairs() {
    return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
  }

  private static String key(NodeTuple pair) {
    return pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
  }
}
