package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.engine.capture.Command;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.structure.Language;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.Vector3;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays the nodal motion of a bearing in OpenSees, and compares all that its recorders give. */
class RubberBearingResponsesTest {
  private static final double DT = 0.05;
  private static final int STEPS = 200;
  private static final String MATERIALS =
      """
      uniaxialMaterial Elastic 1 2e9 1e6
      uniaxialMaterial Elastic 2 3e6
      uniaxialMaterial Steel01 3 2e4 5e6 0.1
      uniaxialMaterial Elastic 4 2e9 0 1e8
      """;
  private static final String SPRINGS = " -P 1 -T 2 -My 3 -Mz 2";
  private static final String PAD = " 130e3 0.1 0.45e6 2e9 0.14 0.6 0.004 0.007 30";
  private static final String TURNED = " 0 0 1 1 1 0 20 0.75 1.2 0.3 0 4e4 0.01";

  private record Case(int dimensions, String element) {
    String type() {
      return StringUtils.substringBefore(element, " ");
    }

    List<String> responses() {
      String common = "localForce basicForce localDisplacement deformation kb";
      String smooth = type().contains("Plasticity") ? "" : " z dzdu";
      return List.of((common + smooth + (type().endsWith("X") ? " Parameters" : "")).split(" "));
    }

    Ends ends() {
      Vector3 top = dimensions == 2 ? new Vector3(0, 0.4, 0) : new Vector3(0, 0, 0.4);
      return new Ends(
          new Node(1, new Vector3(0, 0, 0)), new Node(2, top), dimensions, 3 * (dimensions - 1));
    }

    Behaviour read(Language language) {
      Definitions definitions = new Definitions(language);
      definitions.setDimensions(dimensions);
      Vocabulary vocabulary = new Vocabulary();
      PlainScript.commands(MATERIALS).forEach(c -> vocabulary.define(c, List.of(), definitions));
      Command command = PlainScript.commands("element " + element).get(0);
      Arguments arguments = new Arguments(command, 1, List.of(), definitions);
      Behaviour bearing = vocabulary.element(type()).orElseThrow().apply(arguments, ends());
      arguments.end();
      return bearing;
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(2, "elastomericBearingBoucWen 6e6 1e5 0.1 0 2 1 0.5 0.5 -P 1 -Mz 3"),
          new Case(
              2,
              "elastomericBearingBoucWen 6e6 1e5 0.1 0.3 2.5 1.7 0.8 0.2 -P 4 -Mz 2"
                  + " -orient 0 1 0 1 0 0 -shearDist 0.2"),
          new Case(2, "elastomericBearingPlasticity 6e6 1e5 0.1 0.3 3 -P 1 -Mz 3"),
          new Case(3, "elastomericBearingBoucWen 6e6 1e5 0.1 0.02 1 1 0.5 0.5" + SPRINGS),
          new Case(
              3,
              "elastomericBearingBW 6e6 1e5 0.1 0.3 2 2 0.7 0.3"
                  + SPRINGS
                  + " -orient 1 2 0 -shearDist 0.8 -iter 100 1e-10"),
          new Case(3, "elastomericBearingBoucWen 2e6 1e5 0.1 0 2 4 0.4 0.6" + SPRINGS),
          new Case(
              3,
              "elastomericBearingPlasticity 6e6 1e5 0.1 0.3 2.5"
                  + SPRINGS
                  + " -orient 0.1 0.2 1 1 0 0 -shearDist 0"),
          new Case(3, "LeadRubberX" + PAD),
          new Case(3, "LeadRubberX" + PAD + TURNED + " 11200 130 50 1.41e-5 1 1 1 1 1"),
          new Case(3, "LeadRubberX" + PAD + TURNED + " 11000 140 60 1e-3 1 0 1 0 1"),
          new Case(3, "ElastomericX" + PAD + TURNED + " 0 1 0 1"),
          new Case(3, "ElastomericX" + PAD.replace("0.14", "0") + TURNED + " 1 1 1"));

  @Test
  void everyResponseIsThatOfOpenSees(@TempDir Path folder) throws Exception {
    Outside.upstream();
    String script =
        CASES.stream().map(RubberBearingResponsesTest::driven).collect(Collectors.joining());
    String log =
        Outside.tcl(
            Files.writeString(
                folder.resolve("trial.tcl"),
                "set out [open trial.out w]\n" + script + "close $out\n"));
    List<double[]> rows = PlainScript.rows(folder.resolve("trial.out"));
    int lines = CASES.stream().mapToInt(c -> STEPS * (3 + c.responses().size())).sum();
    assertThat(rows.size()).as(log).isEqualTo(lines);
    Iterator<double[]> recorded = rows.iterator();
    CASES.forEach(trial -> replay(trial, recorded));
  }

  @Test
  void theIterationStiffnessInShearIsTheDerivativeOfTheForce() {
    for (Case trial : CASES) {
      Part part = trial.read(Language.TCL).parts(MemberLoad.NONE).get(0);
      int size = part.force.length;
      double[] u = new double[size];
      double[] rest = new double[size];
      double[] matrix = new double[size * size];
      for (int step = 1; step < 20; step++) {
        u[size / 2] = 0.1 * Math.sin(0.5 * step);
        u[size / 2 + 1] = trial.dimensions == 2 ? 0 : 0.1 * Math.sin(0.7 * step);
        Step clock = new Step(DT, DT * step, 1);
        u[size / 2] -= 1e-8;
        part.update(u, rest, clock);
        double[] before = part.force.clone();
        u[size / 2] += 1e-8;
        part.update(u, rest, clock);
        part.iterationStiffness(matrix);
        for (int row = size / 2; row < size / 2 + 2; row++) {
          assertThat(matrix[row * size + size / 2])
              .as(trial.element)
              .isCloseTo((part.force[row] - before[row]) / 1e-8, within(100.0));
        }
        part.commit();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, LeadRubberX" + PAD + ", a plane form",
    "3, LeadRubberX" + PAD + " 0 0 1 1 0 0 10 0.5 1, this number of arguments",
    "3, ElastomericX" + PAD + TURNED + " 0 0 0 0 1, the further argument 1",
    "3, ElastomericX" + PAD + " 0 0 1 0 0 2, an undefined orientation",
    "3, ElastomericX 1e5 0.1 4e5 2e9 0.7 0.6 0.004 0.007 30, an impossible geometry",
    "2, elastomericBearing 6e6 1e5 1 0 2 -P 1 -Mz 2, without hysteretic strength",
    "2, elastomericBearing 6e6 1e5 0.1 0.1 0.5 -P 1 -Mz 2, a hardening exponent below 1",
    "2, elastomericBearing 6e6 1e5 0.1 0 2 -Mz 2 -P 1, without -P",
    "2, elastomericBearingBoucWen 6e6 1e5 0.1 0 2 1 0.5 -0.5 -P 1 -Mz 2, an unbounded",
    "2, elastomericBearingBoucWen 6e6 1e5 0.1 0 2 1 0.5 0.5 -P 1 -Mz 2 -iter 9 0.1, a tolerance",
    "3, elastomericBearing 6e6 1e5 0.1 0 2"
        + SPRINGS
        + " -orient 1 0 0 -mass 1 -doRayleigh, -orient"
  })
  void otherFormsStayOnOpenSees(int dimensions, String element, String reason) {
    assertThatThrownBy(() -> new Case(dimensions, element).read(Language.PYTHON))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining(reason);
  }

  /** Very stiff springs carry harmonic loads, which so move every freedom of both nodes. */
  private static String driven(Case trial) {
    boolean plane = trial.dimensions == 2;
    double[] amplitudes =
        plane ? new double[] {0.5, 0.01, 0.02} : new double[] {0.5, 0.4, 0.01, 0.02, 0.02, 0.02};
    return """
    wipe
    model basic -ndm %d -ndf %d
    %s
    uniaxialMaterial Elastic 9 1e13
    set amplitudes {%s}
    foreach n {1 2} place {%s} share {0.1 1} {
      node $n {*}$place
      node 1$n {*}$place
      fix 1$n {*}[lrepeat [llength $amplitudes] 1]
      set d 0
      foreach a $amplitudes {
        incr d
        element zeroLength 1$n$d 1$n $n -mat 9 -dir $d
        timeSeries Trig $n$d 0 100 [expr {1.23 + 0.417 * $d + 0.31 * $n}]
        set load [lrepeat [llength $amplitudes] 0]
        lset load [expr {$d - 1}] [expr {1e13 * $a * $share}]
        pattern Plain $n$d $n$d "load $n $load"
      }
    }
    element %s 1 1 2 %s
    system FullGeneral
    test NormDispIncr 1e-13 50
    algorithm Newton
    integrator Newmark 0.5 0.25
    analysis Transient
    for {set i 0} {$i < %d && [analyze 1 %s] == 0} {incr i} {
      puts $out "[nodeDisp 1] [nodeDisp 2]"
      puts $out "[nodeVel 1] [nodeVel 2]"
      foreach response {force %s} {puts $out [eleResponse 1 $response]}
    }
    """
        .formatted(
            trial.dimensions,
            amplitudes.length,
            MATERIALS,
            StringUtils.join(amplitudes, ' '),
            plane ? "{0 0} {0 0.4}" : "{0 0 0} {0 0 0.4}",
            trial.type(),
            StringUtils.substringAfter(trial.element, " "),
            STEPS,
            DT,
            String.join(" ", trial.responses()));
  }

  private static void replay(Case trial, Iterator<double[]> recorded) {
    List<Part> parts = trial.read(Language.TCL).parts(MemberLoad.NONE);
    Map<String, Supplier<double[]>> readers = new LinkedHashMap<>();
    Map<String, Double> peaks = new LinkedHashMap<>();
    int size = parts.get(0).force.length;
    readers.put(
        "force",
        () ->
            IntStream.range(0, size)
                .mapToDouble(i -> parts.stream().mapToDouble(part -> part.force[i]).sum())
                .toArray());
    trial.responses().forEach(r -> readers.put(r, parts.get(0).response(List.of(r)).orElseThrow()));
    for (int step = 1; step <= STEPS; step++) {
      double[] displacements = recorded.next();
      double[] velocities = recorded.next();
      Step clock = new Step(DT, DT * step, 1);
      for (Part part : parts) {
        part.update(velocities, displacements, clock);
        part.update(displacements, velocities, clock);
        part.commit();
      }
      for (Map.Entry<String, Supplier<double[]>> reader : readers.entrySet()) {
        double[] expected = recorded.next();
        double[] found = reader.getValue().get();
        double peak = DoubleStream.of(expected).map(Math::abs).max().orElseThrow();
        double largest = peaks.merge(reader.getKey(), peak, Math::max);
        assertThat(found).hasSameSizeAs(expected);
        for (int i = 0; i < found.length; i++) {
          assertThat(found[i])
              .as("%s %d of %s at step %d", reader.getKey(), i, trial.element, step)
              .isCloseTo(expected[i], within(1e-7 * Math.abs(expected[i]) + 1e-9 * largest));
        }
      }
    }
  }
}
