package org.isoquake.engine.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.structure.Language;

/**
 * What a user's script has called, as the watchers of both languages log it. An entry is a line of
 * fields between tabs: {@code log}, the place, the command and its words. A name that starts with
 * an at sign is no command, and marks what the watcher has seen.
 */
public final class ScriptLog {
  /**
   * The commands that only ask or write, and so are not logged. Any other may change the model,
   * including one that a later OpenSees adds.
   */
  public static final List<String> UNLOGGED =
      List.of(
          """
          accelCPU algorithmRecorder barrier basicDeformation basicForce basicStiffness
          cbdiDisplacement classType constrainedDOFs constrainedNodes convertBinaryToText
          convertTextToBinary defaultUnits eleDynamicalForce eleForce eleNodes eleResponse eleType
          export findNodeWithID fixedDOFs fixedNodes getConstrainedDOFs getConstrainedNodes
          getCrdTransfTags getDampTangent getEleClassTags getEleLoadClassTags getEleLoadData
          getEleLoadTags getEleTags getFixedDOFs getFixedNodes getLoadFactor getNDF getNDM getNP
          getNodeLoadData getNodeLoadTags getNodeTags getNodeTemperature getNumElements
          getNumThreads getPID getParamTags getParamValue getPatterns getRetainedDOFs
          getRetainedNodes getStrain getStress getTangent getTime localForce logFile metaData
          modalProperties nodeAccel nodeBounds nodeCoord nodeDOFs nodeDisp nodeEigenvector nodeMass
          nodePressure nodeReaction nodeResponse nodeRotation nodeUnbalance nodeVel numFact numIter
          oldputs print printA printB printGID printModel printX progress pset pyversion quit
          reactions record recorder recorderValue retainedDOFs retainedNodes sdfResponse
          sectionDeformation sectionDisplacement sectionFlexibility sectionForce sectionLocation
          sectionResponseType sectionStiffness sectionTag sectionWeight setMaxOpenFiles
          setNumThreads setPrecision solveCPU start stop stripXML systemSize testIter testNorm
          testNorms timer totalCPU version video wipeReliability
          """
              .strip()
              .split("\\s+"));

  /**
   * The commands whose answers, or whose files, may depend on an analysis. The rest of {@link
   * #UNLOGGED} tell only how the model was defined.
   */
  public static final List<String> ASKING =
      Stream.concat(UNLOGGED.stream(), Stream.of("eigen"))
          .filter(
              name ->
                  !name.matches(
                      "nodeCoord|nodeMass|eleNodes|get(NodeTags|EleTags|ND[MF]|NP|PID)|version|pset"
                          + "|oldputs|logFile|setPrecision|defaultUnits|start|stop|quit"))
          .toList();

  private static final String ENTRY = "log\t";

  // Tcl's wipe leaves the model builder as it is, with these definitions, until the next model.
  private static final Set<String> OF_BUILDER =
      Set.of("model", "timeSeries", "geomTransf", "frictionModel", "beamIntegration", "damping");

  private final Language language;
  private final List<LoggedModel> wiped = new ArrayList<>();
  private List<Command> commands = new ArrayList<>();
  private List<Milestone> milestones = new ArrayList<>();
  private int inherited;
  private final Map<Integer, String> firstAfterWipes = new HashMap<>();
  private Optional<String> unfinished = Optional.empty();
  private boolean constantLoads;

  /** Reads the entries among the lines of a text. */
  public ScriptLog(String text, Language language) {
    this.language = language;
    text.lines().filter(ScriptLog::isEntry).forEach(this::read);
  }

  /** The entry that says why a script could not be followed to its end, on a line of its own. */
  public static String unfinished(String reason) {
    return "\n" + ENTRY + "\t@unfinished\t" + reason + "\n";
  }

  /** Whether a line is an entry of a log. */
  public static boolean isEntry(String line) {
    return line.startsWith(ENTRY);
  }

  /** The models with nodes that the script has built, in order. */
  public List<LoggedModel> models() {
    return Stream.concat(
            wiped.stream(), Stream.of(present()).filter(model -> model.last("node").isPresent()))
        .toList();
  }

  /** What the script has built since its last wipe. */
  public LoggedModel present() {
    return new LoggedModel(List.copyOf(commands), List.copyOf(milestones));
  }

  /** The first command after the wipe of a model, counted from 0, that does more than tidy up. */
  public Optional<String> firstCommandAfter(int model) {
    return Optional.ofNullable(firstAfterWipes.get(model));
  }

  /** Why the script could not be followed to its end, if it could not. */
  public Optional<String> unfinished() {
    return unfinished;
  }

  /** Whether isoquake applied constant loads that the script had left to its own analysis. */
  public boolean constantLoads() {
    return constantLoads;
  }

  private void read(String line) {
    List<String> fields = Stream.of(line.split("\t", -1)).map(ScriptLog::unescaped).toList();
    if (fields.size() < 3) {
      // The process was ended while it wrote this line.
      return;
    }
    String place = fields.get(1);
    String name = fields.get(2);
    List<String> words = fields.subList(3, fields.size());
    switch (name) {
      case "@wipe" -> wipe(!words.equals(List.of("0")));
      case "@constant" -> constantLoads = true;
      case "@unfinished" -> unfinished = unfinished.or(() -> Optional.of(String.join(" ", words)));
      case "@exit" -> milestones.add(new Milestone(Milestone.Kind.EXIT, List.of(), words.get(0)));
      default -> {
        Milestone.Kind kind =
            name.startsWith("@")
                ? EnumUtils.getEnumIgnoreCase(Milestone.Kind.class, name.substring(1))
                : null;
        if (kind == null) {
          add(new Command(name, words, place));
        } else {
          milestones.add(new Milestone(kind, words, place));
        }
      }
    }
  }

  private void add(Command command) {
    if (command.name().equals("model")) {
      commands.subList(0, inherited).clear();
      inherited = 0;
    }
    if (!command.name().equals("wipeAnalysis") && !command.name().equals("remove")) {
      firstAfterWipes.putIfAbsent(wiped.size() - 1, command.name());
    }
    commands.add(command);
  }

  private void wipe(boolean hadNodes) {
    if (hadNodes) {
      wiped.add(present());
    }
    List<Command> kept = new ArrayList<>();
    for (Command command : commands) {
      if (command.name().equals("model")) {
        kept.clear();
        kept.add(command);
      } else if (language == Language.TCL && OF_BUILDER.contains(command.name())) {
        kept.add(command);
      }
    }
    commands = kept;
    inherited = kept.size();
    milestones = new ArrayList<>();
  }

  private static String unescaped(String field) {
    return field.indexOf('\\') < 0
        ? field
        : StringUtils.replaceEach(
            field,
            new String[] {"\\\\", "\\n", "\\r", "\\t"},
            new String[] {"\\", "\n", "\r", "\t"});
  }
}
