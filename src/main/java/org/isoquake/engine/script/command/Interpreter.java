package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isoquake.engine.capture.CapturedModel;
import org.isoquake.engine.capture.Command;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.ModelElement;
import org.isoquake.structure.fem.MultiPointConstraint;

/** Builds the finite-element model that a script's commands describe. */
public final class Interpreter {
  private static final Vocabulary VOCABULARY = new Vocabulary();
  private static final Set<String> OF_A_SECTION = Set.of("patch", "layer", "fiber");

  /**
   * These choose how OpenSees solves, or define something that only an unsupported command uses.
   */
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "algorithm",
          "analysis",
          "constraints",
          "numberer",
          "system",
          "test",
          "wipeAnalysis",
          "initialize",
          "loadConst",
          "setTime",
          "timeSeries",
          "groundMotion",
          "imposedMotion",
          "recorder",
          "nDMaterial",
          "parameter",
          "addToParameter",
          "domainChange");

  /** These would start from the deformed shape if they came after an analysis. */
  private static final Set<String> BEFORE_ANALYSIS =
      Set.of("element", "equalDOF", "rigidDiaphragm", "rigidLink");

  private final Definitions definitions;
  private final NodeCommands nodes;
  private final ConstraintCommands constraints;
  private final Map<Integer, ElementDraft> elements = new LinkedHashMap<>();
  private final LoadCommands loads;
  private final DampingCommands damping;
  private final Map<String, UnsupportedException.Lack> lacks = new LinkedHashMap<>();
  private final ModalCommands modes = new ModalCommands();
  private boolean analysed;

  private Interpreter(CapturedModel captured) {
    definitions = new Definitions(captured.language());
    nodes = new NodeCommands(definitions);
    constraints = new ConstraintCommands(nodes);
    loads = new LoadCommands(captured.loadFactors(), nodes, elements);
    damping = new DampingCommands(nodes, elements);
  }

  /**
   * The model, in the script's own units and axes. Its elements are {@link ScriptElement}s.
   *
   * @throws UnsupportedException with everything that the built-in engine lacks
   */
  public static FiniteElementModel interpret(CapturedModel captured) {
    return new Interpreter(captured).build(captured.commands());
  }

  private FiniteElementModel build(List<Command> commands) {
    // The fibres belong to the last section, whatever Python calls in between.
    List<List<Command>> bodies = new ArrayList<>();
    List<Command> open = new ArrayList<>();
    for (Command command : commands) {
      open = command.name().equals("section") ? new ArrayList<>() : open;
      bodies.add(command.name().equals("section") ? open : List.of());
      if (OF_A_SECTION.contains(command.name())) {
        open.add(command);
      }
    }
    for (int i = 0; i < commands.size(); i++) {
      Command command = commands.get(i);
      List<Command> body = bodies.get(i);
      attempt(() -> read(command, body));
    }
    attempt(nodes::requireSameSupports);
    attempt(loads::finish);
    List<MultiPointConstraint> ties = new ArrayList<>();
    attempt(() -> ties.addAll(constraints.finish()));
    List<ModelElement> finished = new ArrayList<>();
    elements.values().forEach(element -> attempt(() -> finished.add(element.finish(definitions))));
    attempt(() -> modes.requireReproducible(ties));
    if (!lacks.isEmpty()) {
      throw new UnsupportedException(List.copyOf(lacks.values()));
    }
    return new FiniteElementModel(
        true,
        nodes.all().stream().map(NodeDraft::node).toList(),
        finished,
        ties,
        new Damping.ByPart(nodes.all().stream().map(node -> node.onMass).toList(), modes.damping()),
        List.of(),
        List.of());
  }

  private void read(Command command, List<Command> body) {
    String name = command.name();
    if (WITHOUT_EFFECT.contains(name)
        || OF_A_SECTION.contains(name)
        || VOCABULARY.define(command, body, definitions)) {
      return;
    }
    Arguments arguments = new Arguments(command, name.equals("element") ? 1 : 0, body, definitions);
    if (analysed && BEFORE_ANALYSIS.contains(name)) {
      throw arguments.afterAnalysis();
    }
    modes.follow(command, analysed);
    switch (name) {
      case "model" -> nodes.model(arguments);
      case "node" -> nodes.node(arguments);
      case "mass" -> nodes.mass(arguments);
      case "fix" -> nodes.fix(arguments);
      case "fixX" -> nodes.fixPlane(arguments, 0);
      case "fixY" -> nodes.fixPlane(arguments, 1);
      case "fixZ" -> nodes.fixPlane(arguments, 2);
      case "equalDOF" -> constraints.equalDof(arguments);
      case "rigidDiaphragm" -> constraints.rigidDiaphragm(arguments);
      case "rigidLink" -> constraints.rigidLink(arguments);
      case "pattern" -> loads.pattern(arguments);
      case "load", "nodalLoad" -> loads.load(arguments);
      case "eleLoad" -> loads.elementLoad(arguments);
      case "sp" -> {
        loads.imposed(arguments, analysed);
        return;
      }
      case "rayleigh" -> damping.rayleigh(arguments);
      case "eigen" -> modes.eigen(arguments, analysed);
      case "modalDamping" -> modes.modalDamping(arguments);
      case "region" -> damping.region(arguments);
      case "analyze" -> {
        analysed = true;
        loads.analyse();
        nodes.requireSameSupports();
        arguments.skipRest();
      }
      case "integrator" -> {
        if (arguments.flag("LoadControl") && arguments.number() < 0) {
          throw arguments.unsupportedUse("a static analysis that unloads");
        }
        arguments.skipRest();
      }
      case "remove" -> remove(arguments);
      case "element" -> {
        element(arguments, command.words().get(0));
        return;
      }
      default -> throw arguments.unknownCommand();
    }
    arguments.end();
  }

  private void remove(Arguments arguments) {
    if (arguments.flag("sp", "SPconstraint")) {
      nodes.release(arguments);
    } else if (arguments.flag("loadPattern", "pattern")) {
      loads.remove(arguments);
    } else if (arguments.flag("recorders", "recorder", "timeSeries")) {
      arguments.skipRest();
    } else {
      throw arguments.unknownOption();
    }
  }

  private void element(Arguments arguments, String type) {
    ElementDraft element =
        new ElementDraft(
            arguments, VOCABULARY.element(type).orElseThrow(arguments::unknownCommand), nodes);
    if (elements.putIfAbsent(element.tag, element) != null) {
      throw arguments.unsupported("a second definition of the tag " + element.tag);
    }
  }

  /** Goes on after something that is unsupported, so that the user learns of it all at once. */
  private void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (UnsupportedException e) {
      e.lacks().forEach(lack -> lacks.putIfAbsent(lack.what(), lack));
    }
  }
}
