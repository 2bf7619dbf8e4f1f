package org.isoquake.engine.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.script.command.UnsupportedException;
import org.isoquake.engine.script.element.ScriptElement;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.fem.FiniteElementModel;

/** Finds the nodes, elements and degrees of freedom of a model by the numbers that a study uses. */
final class Tags {
  private final FiniteElementModel model;
  private final Map<Integer, Integer> nodes = new HashMap<>();
  private final Map<Integer, ScriptElement> elements = new HashMap<>();
  private final boolean plane;

  Tags(FiniteElementModel model) {
    this.model = model;
    model.nodes().forEach(node -> nodes.put(node.tag(), nodes.size()));
    model.elements(ScriptElement.class).forEach(element -> elements.put(element.tag(), element));
    plane = elements.values().stream().allMatch(element -> element.ends().dimensions() == 2);
  }

  /** The place of a node in the model. */
  int node(int tag) {
    return Optional.ofNullable(nodes.get(tag)).orElseThrow(() -> missing("node", tag));
  }

  ScriptElement element(int tag) {
    return Optional.ofNullable(elements.get(tag)).orElseThrow(() -> missing("element", tag));
  }

  /** The tags of the two nodes of an isolator. */
  List<Integer> ends(UserBuilding.Isolator isolator) {
    if (isolator.tags().size() == 2) {
      return isolator.tags();
    }
    ScriptElement element = element(isolator.tags().get(0));
    return List.of(model.nodes().get(element.from()).tag(), model.nodes().get(element.to()).tag());
  }

  /** The place among all six of the degree of freedom that OpenSees gives this number. */
  int freedom(int number) {
    return plane && number == 3 ? 5 : number - 1;
  }

  private static UnsupportedException missing(String kind, int tag) {
    return new UnsupportedException(
        "the command that makes " + kind + " " + tag, "named in the study");
  }
}
