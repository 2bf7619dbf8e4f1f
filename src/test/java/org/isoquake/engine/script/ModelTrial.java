package org.isoquake.engine.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.engine.capture.CapturedModel;
import org.isoquake.engine.script.command.Interpreter;
import org.isoquake.engine.script.command.PlainScript;
import org.isoquake.engine.script.element.ScriptElement;
import org.isoquake.engine.script.solver.Gauges;
import org.isoquake.engine.script.solver.ScriptSolver;
import org.isoquake.structure.Language;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.testing.Outside;

/**
 * Shakes a small model on upstream OpenSees and on the built-in engine, and compares the periods,
 * the reactions and the whole history of every displacement.
 *
 * <p>The model is a {@link PlainScript} without analysis commands. Its gravity loads, if any, are
 * in {@code pattern Plain 1 Linear}. Each excited direction gets its own sum of sines, for 6 s.
 */
public final class ModelTrial {
  private static final double DT = 0.01;
  // Whole histories of undamped members are compared, which is stricter than the peaks of a study.
  private static final double ACCURACY = 3e-5;
  private static final int STEPS = 600;

  private final String script;
  private final double[] peaks = new double[3];
  private final Map<Integer, List<String>> responses = new LinkedHashMap<>();
  private int modes = 2;
  private String handler = "Transformation";
  private String convergence = "NormDispIncr 1e-10";
  private double frequency = 1;

  public ModelTrial(String script) {
    this.script = script;
  }

  /** Adds a ground acceleration of about this peak along the direction 1, 2 or 3. */
  public ModelTrial shaken(int direction, double peak) {
    peaks[direction - 1] = peak;
    return this;
  }

  /** Multiplies the frequencies of the motion, which are otherwise between 0.4 and 3 Hz. */
  public ModelTrial faster(double factor) {
    frequency = factor;
    return this;
  }

  /** Also compares some responses of an element, such as "basicForce" or "section 1 force". */
  public ModelTrial recording(int element, String... words) {
    responses.put(element, List.of(words));
    return this;
  }

  /** Sets how many periods are compared, which is otherwise 2. */
  public ModelTrial modes(int count) {
    modes = count;
    return this;
  }

  /** Sets OpenSees's constraint handler, which is otherwise Transformation. */
  public ModelTrial constraints(String words) {
    handler = words;
    return this;
  }

  /** Makes OpenSees converge on the unbalanced force, for elements with a misleading tangent. */
  public ModelTrial balancedWithin(double force) {
    convergence = "NormUnbalance " + force;
    return this;
  }

  /** The model of a plain script. */
  public static FiniteElementModel model(String script) {
    return Interpreter.interpret(
        new CapturedModel(Language.TCL, PlainScript.commands(script), Map.of(1, 1.0)));
  }

  /**
   * Checks that every history stays within a fraction of its own peak. One that is far smaller than
   * others of its kind is measured against a hundredth of theirs.
   *
   * @return the solver, after its analysis
   */
  public ScriptSolver agree(Path folder, double tolerance) throws Exception {
    Outside.upstream();
    FiniteElementModel model = model(script);
    ScriptSolver solver = new ScriptSolver(model);
    List<Column> columns = columns(model, solver.gauges());
    String log =
        Outside.tcl(Files.writeString(folder.resolve("trial.tcl"), script + analysis(columns)));
    assertThat(log).contains("TRIAL DONE");
    List<double[]> theirs = PlainScript.rows(folder.resolve("history.out"));

    assertThat(solver.applyGravity()).as("gravity converges").isTrue();
    double[] periods = modes == 0 ? new double[0] : solver.periods(modes);
    for (int mode = 0; mode < modes; mode++) {
      double expected = 2 * Math.PI / Math.sqrt(theirs.get(0)[mode]);
      assertThat(periods[mode])
          .as("period " + (mode + 1))
          .isCloseTo(expected, within(tolerance * expected));
    }
    List<double[]> ours = new ArrayList<>();
    boolean converged =
        solver.shake(
            (steps, ground) ->
                Arrays.setAll(
                    ground,
                    axis ->
                        ground(axis, (int) steps) * (1 - steps % 1)
                            + ground(axis, (int) steps + 1) * (steps % 1)),
            STEPS,
            DT,
            ACCURACY,
            time ->
                Math.abs(time / DT - Math.rint(time / DT)) > 1e-6
                    || ours.add(
                        columns.stream()
                            .flatMapToDouble(column -> DoubleStream.of(column.reading.get()))
                            .toArray()));
    assertThat(converged).as("converges beyond step " + ours.size()).isTrue();
    compare(columns, theirs.subList(1, theirs.size()), ours, tolerance);
    return solver;
  }

  private record Column(String kind, String query, Supplier<double[]> reading) {}

  private List<Column> columns(FiniteElementModel model, Gauges gauges) {
    List<Column> columns = new ArrayList<>();
    int[] freedoms = model.elements(ScriptElement.class).get(0).ends().freedoms();
    for (int node = 0; node < model.nodes().size(); node++) {
      for (int i = 0; i < freedoms.length / 2; i++) {
        boolean held =
            model.nodes().get(node).restraints().contains(Freedom.SPATIAL.get(freedoms[i]));
        DoubleSupplier gauge =
            held ? gauges.reaction(node, freedoms[i]) : gauges.displacement(node, freedoms[i]);
        String query = held ? "nodeReaction" : "nodeDisp";
        columns.add(
            new Column(
                query + (freedoms[i] < 3),
                query + " " + model.nodes().get(node).tag() + " " + (i + 1),
                () -> new double[] {gauge.getAsDouble()}));
      }
    }
    for (ScriptElement element : model.elements(ScriptElement.class)) {
      for (String words : responses.getOrDefault(element.tag(), List.of())) {
        String query = "eleResponse " + element.tag() + " " + words;
        columns.add(
            new Column(
                query,
                query,
                gauges
                    .response(element, List.of(words.split(" ")))
                    .orElseThrow(() -> new AssertionError("unknown: " + query))));
      }
    }
    return columns;
  }

  private static void compare(
      List<Column> columns, List<double[]> theirs, List<double[]> ours, double tolerance) {
    List<Column> owners =
        columns.stream()
            .flatMap(column -> Collections.nCopies(column.reading.get().length, column).stream())
            .toList();
    assertThat(theirs).hasSameSizeAs(ours);
    assertThat(theirs.get(0).length).as("the number of recorded values").isEqualTo(owners.size());
    double[] peaks = new double[owners.size()];
    theirs.forEach(row -> Arrays.setAll(peaks, i -> Math.max(peaks[i], Math.abs(row[i]))));
    Map<String, Double> ofKind = new HashMap<>();
    IntStream.range(0, peaks.length)
        .forEach(i -> ofKind.merge(owners.get(i).kind, peaks[i], Math::max));
    for (int step = 0; step < ours.size(); step++) {
      for (int i = 0; i < peaks.length; i++) {
        double allowed =
            tolerance * Math.max(peaks[i], 0.01 * ofKind.get(owners.get(i).kind)) + 1e-11;
        if (!(Math.abs(ours.get(step)[i] - theirs.get(step)[i]) <= allowed)) {
          assertThat(ours.get(step)[i])
              .as(
                  "%s, value %d, at step %d, with the peak %g",
                  owners.get(i).query, 1 + i - owners.indexOf(owners.get(i)), step, peaks[i])
              .isCloseTo(theirs.get(step)[i], within(allowed));
        }
      }
    }
  }

  private double ground(int axis, int step) {
    double angle = 2 * Math.PI * frequency * step * DT * (1 + 0.17 * axis);
    return peaks[axis]
        * Math.min(1, step / 100.0)
        * (0.5 * Math.sin(0.4 * angle + axis)
            + 0.35 * Math.sin(1.1 * angle)
            + 0.25 * Math.sin(2.3 * angle));
  }

  private String analysis(List<Column> columns) {
    StringBuilder patterns = new StringBuilder();
    for (int axis : IntStream.range(0, 3).filter(axis -> peaks[axis] != 0).toArray()) {
      double[] values =
          IntStream.rangeClosed(0, STEPS + 2).mapToDouble(step -> ground(axis, step)).toArray();
      patterns.append(
          "timeSeries Path 9%d -dt %s -values {%s}\npattern UniformExcitation 9%1$d %1$d -accel 9%1$d\n"
              .formatted(axis + 1, DT, StringUtils.join(values, ' ')));
    }
    return """

    proc solver {} {
      wipeAnalysis; constraints %s; numberer RCM; system BandGeneral
      test %s 100; algorithm Newton
    }
    proc step {args} {
      foreach method {Newton NewtonLineSearch KrylovNewton {ModifiedNewton -initial}} {
        algorithm {*}$method
        if {[analyze 1 {*}$args] == 0} return
      }
      error "OpenSees does not converge at [getTime]"
    }
    proc row {} {reactions; puts $::out "%s"}
    set out [open history.out w]
    solver; integrator LoadControl 0.1; analysis Static
    for {set i 0} {$i < %d} {incr i} step
    loadConst -time 0.0
    puts $out [%s]
    %s
    solver; integrator Newmark 0.5 0.25; analysis Transient
    row
    for {set i 0} {$i < %d} {incr i} {step %s; row}
    close $out
    puts "TRIAL [string toupper done]"
    """
        .formatted(
            handler,
            convergence,
            columns.stream()
                .map(column -> "[" + column.query + "]")
                .collect(Collectors.joining(" ")),
            script.contains("pattern") ? 10 : 0,
            modes == 0 ? "list" : "eigen -fullGenLapack " + modes,
            patterns,
            STEPS,
            DT);
  }
}
