package org.isoquake.engine.opensees;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.UserBuildingRecorder;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserScript;

/** A user's building, excited and recorded by isoquake. */
record UserBuildingScript(UserBuilding building) implements UserScriptText {
  // The first tag of isoquake's own series and patterns.
  private static final int SERIES = 987_001;
  private static final Pattern OVERRULED =
      Pattern.compile(
          "(?s)\\b(equalDOF\\w*|rigidDiaphragm|rigidLink|UniformExcitation|MultipleSupport|Transient|DisplacementControl)\\b|\\b(analyze\\b.*\\banalyze|pattern\\b.*\\bpattern)\\b");

  private static final Pattern LINEAR = Pattern.compile("\\balgorithm\\W+Linear\\b");
  private static final Pattern OTHER_INTEGRATOR =
      Pattern.compile("\\bintegrator\\W++(?!(Newmark|LoadControl|DisplacementControl)\\b)");

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public UserScript script() {
    return building.script();
  }

  @Override
  public String job() {
    return "history";
  }

  /**
   * Revision 1 forced its own constraint handler, and let a script go on past gravity. A script
   * without multi-point constraints or a second analysis gave the same. Revision 2 kept the
   * algorithm Linear of a script whose integrator it replaced.
   */
  @Override
  public boolean stands(int revision, Run run, Outcome outcome) {
    String code =
        script().files().stream()
            .map(file -> new String(file.content(), StandardCharsets.ISO_8859_1))
            .collect(Collectors.joining("\n"))
            .replaceAll("(?m)(^|;)\\s*#.*", "");
    return revision == revision()
        || (revision == 2
            && !(LINEAR.matcher(code).find() && OTHER_INTEGRATOR.matcher(code).find()))
        || (!outcome.status().failed() && !OVERRULED.matcher(code).find());
  }

  @Override
  public Map<String, Object> plan(String prefix, Optional<Run> run, List<String> motions) {
    UserBuilding.Options options = building.options();
    double metre = script().metre();
    Map<String, Object> plan = new LinkedHashMap<>();
    plan.put("metre", metre);
    plan.put("directions", building.shakenFreedoms());
    plan.put("vertical", options.vertical().orElse(0));
    plan.put("floors", floorNodes());
    plan.put(
        "nodes",
        Stream.of(floorNodes(), building.nodesBelow(), building.supports(), named(true))
            .flatMap(List::stream)
            .toList());
    plan.put("elements", named(false));
    plan.put(
        "take",
        options
            .model()
            .map(
                choice ->
                    List.<Object>of(choice.amongShaken() ? "shaken" : "built", choice.number()))
            .orElse(List.of("first", 0)));
    plan.put("then", options.then().orElse(""));
    Map<Object, Object> solver = new TreeMap<>();
    options.solver().stream()
        .map(Literals::words)
        .forEach(words -> solver.put(words.get(0), words.subList(1, words.size())));
    plan.put("solver", solver);
    plan.put("testOfMove", List.of("NormDispIncr", 1e-8 / metre, 30));
    double penalty = 1e15 * metre / script().newton();
    plan.put("penalty", List.of("Penalty", penalty, penalty));
    plan.put("testOfWork", List.of("EnergyIncr", 1e-8 / metre / script().newton(), 30));
    if (run.isEmpty()) {
      plan.put("unlogged", ScriptLog.UNLOGGED);
      plan.put(
          "modes", Math.min(Inspection.MODES, building.floors().size() * building.directions()));
      plan.put(
          "responses",
          options.quantities().stream()
              .filter(quantity -> !quantity.ofNodes())
              .flatMap(
                  quantity ->
                      quantity.tags().stream()
                          .map(tag -> command(tag, List.of(quantity.response().split("\\s+")))))
              .toList());
      return plan;
    }
    plan.put("steps", run.get().steps());
    plan.put("dt", run.get().timeStep());
    plan.put("collapseDrift", run.get().settings().collapseDrift());
    plan.put(
        "storeys",
        IntStream.range(0, floorNodes().size())
            .filter(level -> building.floors().get(level).height() > 0)
            .boxed()
            .flatMap(
                level ->
                    building.shakenFreedoms().stream()
                        .map(
                            way ->
                                List.of(
                                    building
                                        .floors()
                                        .get(level)
                                        .nodeBelow()
                                        .map(List::of)
                                        .orElse(
                                            floorNodes().subList(Math.max(0, level - 1), level)),
                                    floorNodes().get(level),
                                    building.floors().get(level).height() / metre,
                                    way)))
            .toList());
    plan.put(
        "commands",
        Stream.concat(
                groundMotion(run.get(), motions).stream(), recorders(prefix, run.get()).stream())
            .toList());
    return plan;
  }

  @Override
  public Outcome judge(Run run, Recorders recorders, boolean finished, String note, String log)
      throws IOException {
    return Outcome.judge(run, new UserBuildingRecorder(run, recorders).read(), finished, note, log);
  }

  @Override
  public double seconds(int steps) {
    return 1e-3 * steps;
  }

  private List<Integer> floorNodes() {
    return building.floors().stream().map(UserBuilding.Floor::node).toList();
  }

  /** The nodes, or the elements, of the isolators and the quantities. */
  private List<Integer> named(boolean nodes) {
    return Stream.concat(
            building.isolators().stream()
                .map(UserBuilding.Isolator::tags)
                .filter(tags -> (tags.size() == 2) == nodes),
            building.options().quantities().stream()
                .filter(quantity -> quantity.ofNodes() == nodes)
                .map(UserBuilding.Quantity::tags))
        .flatMap(List::stream)
        .toList();
  }

  /** A series for each degree of freedom, which is still where nothing shakes it. */
  private List<List<Object>> groundMotion(Run run, List<String> motions) {
    Map<Integer, String> files = new HashMap<>();
    for (int c = 0; c < Math.min(building.directions(), run.recording().components().size()); c++) {
      files.put(building.shakenFreedoms().get(c), motions.get(c));
    }
    building
        .options()
        .vertical()
        .filter(up -> run.recording().vertical().isPresent())
        .ifPresent(up -> files.put(up, motions.get(motions.size() - 1)));
    List<List<Object>> commands = new ArrayList<>();
    for (int way = 1; way <= 3; way++) {
      if (files.containsKey(way)) {
        commands.add(
            command(
                "timeSeries",
                "Path",
                SERIES + way,
                "-dt",
                run.recording().first().timeStep(),
                "-filePath",
                files.get(way),
                "-factor",
                run.scale() / script().metre()));
        commands.add(
            command("pattern", "UniformExcitation", SERIES + way, way, "-accel", SERIES + way));
      } else {
        commands.add(command("timeSeries", "Constant", SERIES + way, "-factor", 0.0));
      }
    }
    return commands;
  }

  /**
   * {@code @TAG} stands for an element's two nodes. Node accelerations are relative until a series
   * adds the ground's.
   */
  private List<List<Object>> recorders(String prefix, Run run) {
    List<Integer> ways = building.shakenFreedoms();
    BiFunction<String, String, List<Object>> start =
        (kind, name) ->
            List.of("recorder", kind, "-file", prefix + name + ".out", "-precision", 10);
    List<List<Object>> commands = new ArrayList<>();
    List<Object> ends =
        building.isolators().stream()
            .map(UserBuilding.Isolator::tags)
            .<Object>flatMap(
                tags -> tags.size() == 1 ? Stream.of("@" + tags.get(0)) : tags.stream())
            .toList();
    commands.add(
        command(
            start.apply("Node", "displacement"),
            "-time",
            "-node",
            floorNodes(),
            ends,
            building.nodesBelow(),
            "-dof",
            ways,
            "disp"));
    commands.add(
        command(
            start.apply("Node", "acceleration"),
            "-timeSeries",
            ways.stream().map(way -> SERIES + way).toList(),
            "-node",
            floorNodes(),
            "-dof",
            ways,
            "accel"));
    if (!building.supports().isEmpty()) {
      commands.add(
          command(
              start.apply("Node", "reaction"),
              "-node",
              building.supports(),
              "-dof",
              ways,
              "reaction"));
    }
    for (int tag : UserBuildingRecorder.loopedElements(run)) {
      commands.add(command(start.apply("Element", "bearing-" + tag), "-ele", tag, "force"));
    }
    List<UserBuilding.Quantity> quantities = building.options().quantities();
    for (int q = 0; q < quantities.size(); q++) {
      UserBuilding.Quantity quantity = quantities.get(q);
      for (int tag : quantity.tags()) {
        List<Object> ground =
            quantity.response().equals("accel") && quantity.column() <= 3
                ? List.of("-timeSeries", SERIES + quantity.column())
                : List.of();
        commands.add(
            quantity.ofNodes()
                ? command(
                    start.apply("EnvelopeNode", UserBuildingRecorder.file(q, tag)),
                    ground,
                    "-node",
                    tag,
                    "-dof",
                    quantity.column(),
                    quantity.response())
                : command(
                    start.apply("EnvelopeElement", UserBuildingRecorder.file(q, tag)),
                    "-ele",
                    tag,
                    List.of(quantity.response().split("\\s+"))));
      }
    }
    return commands;
  }

  private static List<Object> command(Object... parts) {
    return Stream.of(parts)
        .<Object>flatMap(part -> part instanceof List<?> words ? words.stream() : Stream.of(part))
        .toList();
  }
}
