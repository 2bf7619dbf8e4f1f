package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.assertj.core.api.SoftAssertions;
import org.isoquake.engine.capture.Command;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.structure.Language;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.NodalValues;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.Vector3;
import org.isoquake.testing.Outside;

/**
 * Compares one element with that of OpenSees at a random displacement and velocity: its forces, its
 * recorded responses, and its matrices of stiffness, damping and mass.
 */
final class ElementTrial {
  private static final MemberLoad LOAD = new MemberLoad(0.3, -0.7, 0.5);
  private static final double TOLERANCE = 1e-9;
  private static final double ON_MASS = 0.3;
  private static final double ON_INITIAL = 0.02;

  /** The factors on M, C and K. Unit masses at the nodes keep each sum from being singular. */
  private static final List<String> MATRICES = List.of("1 0 0", "1 1 0", "1 0 1");

  /**
   * An element from the origin to a point.
   *
   * @param fixity the flags of {@code fix} at both nodes, which also give the number of freedoms
   * @param commands separated by semicolons; the last is the element, without its tag and nodes
   * @param responses recorders, separated by commas
   */
  record Case(
      String place,
      String fixity,
      String commands,
      String responses,
      MemberLoad load,
      double tolerance) {
    Case(String place, String fixity, String commands, String responses) {
      this(place, fixity, commands, responses, MemberLoad.NONE, TOLERANCE);
    }

    Case loaded() {
      return loaded(
          new MemberLoad(LOAD.axial(), LOAD.alongY(), dimensions() == 3 ? LOAD.alongZ() : 0));
    }

    Case loaded(MemberLoad by) {
      return new Case(place, fixity, commands, responses, by, tolerance);
    }

    /** Sets the tolerance of the matrices. */
    Case within(double ofMatrices) {
      return new Case(place, fixity, commands, responses, load, ofMatrices);
    }

    int dimensions() {
      return place.split(" ").length;
    }

    List<String> recorders() {
      return List.of(StringUtils.split(responses, ','));
    }

    Ends ends() {
      double[] at =
          Arrays.copyOf(Stream.of(place.split(" ")).mapToDouble(Double::parseDouble).toArray(), 3);
      Set<Freedom> held = EnumSet.allOf(Freedom.class);
      int[] own = Ends.ofNode(dimensions(), fixity.length());
      for (int i = 0; i < own.length; i++) {
        if (fixity.charAt(i) == '0') {
          held.remove(Freedom.SPATIAL.get(own[i]));
        }
      }
      return new Ends(
          new Node(1, new Vector3(0, 0, 0), held, NodalValues.ZERO, NodalValues.ZERO),
          new Node(2, new Vector3(at[0], at[1], at[2]), held, NodalValues.ZERO, NodalValues.ZERO),
          dimensions(),
          fixity.length());
    }

    /** Twelve displacements (0) or velocities (1), which give drifts of several percent. */
    double[] motion(int derivative) {
      Random random = new Random(2L * commands.hashCode() + derivative);
      Ends ends = ends();
      return IntStream.range(0, 12)
          .mapToDouble(i -> ends.held(i) ? 0 : random.nextDouble(-1, 1) * (i % 6 < 3 ? 0.1 : 0.03))
          .toArray();
    }
  }

  private ElementTrial() {}

  static Behaviour read(Language language, Case trial) {
    Definitions definitions = new Definitions(language);
    definitions.setDimensions(trial.dimensions());
    Vocabulary vocabulary = new Vocabulary();
    List<Command> commands = PlainScript.commands(trial.commands().replace(';', '\n'));
    commands.forEach(command -> vocabulary.define(command, List.of(), definitions));
    Command last = commands.get(commands.size() - 1);
    Arguments arguments = new Arguments(last, 1, List.of(), definitions);
    Behaviour behaviour =
        vocabulary.element(last.words().get(0)).orElseThrow().apply(arguments, trial.ends());
    arguments.end();
    return behaviour;
  }

  /** Checks all the cases in one process of OpenSees. */
  static void agree(Path folder, Language language, List<Case> cases) throws Exception {
    List<String> lines = cases.stream().flatMap(trial -> script(trial).stream()).toList();
    String log = language == Language.TCL ? runTcl(folder, lines) : runPython(folder, lines);
    List<double[]> rows = PlainScript.rows(folder.resolve("trial.out"));
    assertThat(rows)
        .as(log)
        .hasSize((int) lines.stream().filter(line -> line.startsWith("?")).count());
    Iterator<double[]> expected = rows.iterator();
    SoftAssertions.assertSoftly(
        softly -> cases.forEach(trial -> compare(trial, language, expected, softly)));
  }

  /** Plain commands, of which those that start with a question mark give a row of results. */
  private static List<String> script(Case trial) {
    int freedoms = trial.fixity().length();
    String fixity = StringUtils.join(trial.fixity().toCharArray(), ' ');
    List<String> lines = new ArrayList<>();
    lines.add("wipe");
    lines.add("model basic -ndm " + trial.dimensions() + " -ndf " + freedoms);
    lines.addAll(List.of("node 1" + " 0".repeat(trial.dimensions()), "node 2 " + trial.place()));
    lines.addAll(List.of("fix 1 " + fixity, "fix 2 " + fixity));
    lines.addAll(List.of(trial.commands().replaceFirst("element \\w+", "$0 1 1 2").split(";")));
    MemberLoad load = trial.load();
    if (!load.equals(MemberLoad.NONE)) {
      String across = load.alongY() + (trial.dimensions() == 3 ? " " + load.alongZ() : "");
      lines.add("timeSeries Constant 1");
      lines.add("pattern Plain 1 1");
      lines.add("eleLoad -ele 1 -type -beamUniform " + across + " " + load.axial());
    }
    lines.addAll(List.of("mass 1" + " 1".repeat(freedoms), "mass 2" + " 1".repeat(freedoms)));
    lines.add("rayleigh " + ON_MASS + " 0 " + ON_INITIAL + " 0");
    int[] all = trial.ends().freedoms();
    for (int i = 0; i < all.length; i++) {
      String where = (i / freedoms + 1) + " " + (i % freedoms + 1) + " ";
      lines.add("setNodeDisp " + where + trial.motion(0)[all[i]] + " -commit");
      lines.add("setNodeVel " + where + trial.motion(1)[all[i]] + " -commit");
    }
    for (String factors : MATRICES) {
      lines.addAll(
          List.of("wipeAnalysis", "constraints Plain", "numberer Plain", "system FullGeneral"));
      lines.addAll(
          List.of("algorithm Linear", "integrator GimmeMCK " + factors, "analysis Transient"));
      lines.addAll(List.of("analyze 1 0.0", "?printA -ret"));
    }
    lines.add("?eleResponse 1 force");
    trial.recorders().forEach(words -> lines.add("?eleResponse 1 " + words));
    return lines;
  }

  private static String runTcl(Path folder, List<String> lines) throws Exception {
    Outside.upstream();
    String script =
        String.join("\n", lines)
            .replaceAll("(?m)^\\?(.*)", "puts \\$out [$1]")
            .replaceAll("(pattern.*)\n(.*)", "$1 {$2}");
    return Outside.tcl(
        Files.writeString(
            folder.resolve("trial.tcl"),
            "set out [open trial.out w]\n" + script + "\nclose $out\n"));
  }

  private static String runPython(Path folder, List<String> lines) throws Exception {
    Files.write(folder.resolve("trial.txt"), lines);
    Files.writeString(
        folder.resolve("trial.py"),
        """
        import openseespy.opensees as ops
        with open('trial.out', 'w') as out:
            for line in open('trial.txt'):
                name, *words = line.lstrip('?').split()
                result = getattr(ops, name)(*[eval(w) if w[-1].isdigit() else w for w in words])
                if line[0] == '?':
                    print(*result, file=out)
        """);
    List<String> command = new ArrayList<>(Outside.python().command());
    command.add("trial.py");
    return Outside.execute(folder, command).toString();
  }

  private static void compare(
      Case trial, Language language, Iterator<double[]> expected, SoftAssertions softly) {
    Behaviour behaviour = read(language, trial);
    Ends ends = trial.ends();
    double[][] matrices = new double[3][144];
    double[] force = new double[12];
    double rayleigh = behaviour.takesRayleigh() ? 1 : 0;
    for (int i = 0; i < 12; i++) {
      double own = i % 6 < 3 ? behaviour.massAtEachEnd() : 0;
      matrices[0][13 * i] = 1 + own;
      matrices[1][13 * i] = 1 + own + ON_MASS * (1 + rayleigh * own);
      matrices[2][13 * i] = 1 + own;
    }
    List<Part> parts = behaviour.parts(trial.load());
    for (Part part : parts) {
      double[] displacements = pick(trial.motion(0), part.freedoms);
      double[] velocities = pick(trial.motion(1), part.freedoms);
      // A rejected trial must leave no trace.
      part.update(velocities, displacements, Step.gravity(0.5));
      part.update(displacements, velocities, Step.gravity(1));
      assemble(part, part::damping, 1, matrices[1]);
      assemble(part, part::initialStiffness, rayleigh * ON_INITIAL, matrices[1]);
      assemble(part, part::stiffness, 1, matrices[2]);
      part.movingInitialStiffness().ifPresent(product -> checkProduct(part, product, velocities));
      for (int i = 0; i < part.force.length; i++) {
        force[part.freedoms[i]] += part.loads(i) ? part.force[i] : 0;
      }
    }
    int[] free = IntStream.of(ends.freedoms()).filter(i -> !ends.held(i)).toArray();
    // Tcl prints a matrix by rows, and Python by columns.
    boolean byRows = language == Language.TCL;
    int[] entries =
        IntStream.of(free)
            .flatMap(j -> IntStream.of(free).map(i -> byRows ? 12 * j + i : 12 * i + j))
            .toArray();
    for (int i = 0; i < 3; i++) {
      softly
          .assertThat(error(pick(matrices[i], entries), expected.next()))
          .as("matrix %s of %s", "MCK".charAt(i), trial)
          .isLessThan(trial.tolerance());
    }
    softly
        .assertThat(error(pick(force, ends.freedoms()), expected.next()))
        .as("force of %s", trial)
        .isLessThan(TOLERANCE);
    for (String words : trial.recorders()) {
      double[] recorded = parts.get(0).response(List.of(words.split(" "))).orElseThrow().get();
      softly
          .assertThat(error(recorded, expected.next()))
          .as("%s of %s", words, trial)
          .isLessThan(TOLERANCE);
    }
  }

  private static void checkProduct(
      Part part, BiConsumer<double[], double[]> product, double[] velocities) {
    int size = velocities.length;
    double[] matrix = new double[size * size];
    part.initialStiffness(matrix);
    double[] expected = new double[size];
    for (int i = 0; i < matrix.length; i++) {
      expected[i / size] += matrix[i] * velocities[i % size];
    }
    double[] actual = new double[size];
    product.accept(velocities, actual);
    assertThat(error(actual, expected)).isLessThan(TOLERANCE);
  }

  private static void assemble(Part part, Consumer<double[]> source, double factor, double[] sum) {
    int size = part.freedoms.length;
    double[] own = new double[size * size];
    Arrays.fill(own, Double.NaN);
    source.accept(own);
    for (int i = 0; i < own.length; i++) {
      sum[12 * part.freedoms[i / size] + part.freedoms[i % size]] += factor * own[i];
    }
  }

  private static double[] pick(double[] values, int[] entries) {
    return IntStream.of(entries).mapToDouble(i -> values[i]).toArray();
  }

  /** The largest difference, relative to the largest expected value. */
  private static double error(double[] actual, double[] expected) {
    if (actual.length != expected.length) {
      return Double.POSITIVE_INFINITY;
    }
    double largest = DoubleStream.of(expected).map(Math::abs).reduce(1e-12, Math::max);
    return IntStream.range(0, actual.length)
        .mapToDouble(i -> Math.abs(actual[i] - expected[i]) / largest)
        .reduce(0, Math::max);
  }
}
