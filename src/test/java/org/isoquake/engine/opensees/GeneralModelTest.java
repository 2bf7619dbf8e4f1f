package org.isoquake.engine.opensees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.Status;
import org.isoquake.engine.fem.FrameEngine;
import org.isoquake.engine.fem.ModelSolver;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.Material;
import org.isoquake.motion.Recording;
import org.isoquake.structure.Frame;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.FrameMesher;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.ModelElement;
import org.isoquake.structure.fem.MultiPointConstraint;
import org.isoquake.structure.fem.NodalValues;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.RecordedFloor;
import org.isoquake.structure.fem.Section;
import org.isoquake.structure.fem.Vector3;
import org.isoquake.testing.Outside;
import org.isoquake.testing.RandomFrames;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Models that no frame of a study gives: with pinned supports, multi-point constraints, rotational
 * masses and Rayleigh damping.
 */
class GeneralModelTest {
  private static final double MODULUS = 3e10;
  private static final double INERTIA = 2e-3;
  private static final double HEIGHT = 3;
  private static final double MASS = 2e4;
  private static final Set<Freedom> FIXED = Set.copyOf(Freedom.SPATIAL);

  @TempDir Path folder;

  /** Columns from the first nodes to the next ones, with no beams. */
  private static FiniteElementModel columns(
      boolean spatial, int count, List<Node> nodes, List<MultiPointConstraint> constraints) {
    Section section = new Section.Elastic(MODULUS, 10, INERTIA, INERTIA, 1e-3);
    List<ModelElement> members =
        IntStream.range(0, count)
            .<ModelElement>mapToObj(
                c ->
                    new Member(
                        100 + c,
                        1,
                        c,
                        count + c,
                        section,
                        spatial ? Vector3.X : new Vector3(-1, 0, 0),
                        false,
                        0))
            .toList();
    RecordedFloor floor =
        new RecordedFloor(
            1, HEIGHT, 0, HEIGHT, IntStream.range(count, nodes.size()).boxed().toList(), List.of());
    return new FiniteElementModel(
        spatial, nodes, members, constraints, Damping.Rayleigh.NONE, List.of(floor), List.of());
  }

  private static Node node(
      int tag, double x, double y, double z, Set<Freedom> restraints, double mass, double inertia) {
    return new Node(
        tag,
        new Vector3(x, y, z),
        restraints,
        new NodalValues(mass, mass, 0, 0, 0, inertia),
        new NodalValues(0, 0, -1e3, 0, 0, 0));
  }

  @Test
  void aPinnedColumnThatIsTiedToAGuidedOneAddsItsMassAndNoStiffness() {
    List<Node> nodes =
        List.of(
            node(1, 0, 0, 0, FIXED, 0, 0),
            node(2, 5, 0, 0, Set.of(Freedom.X, Freedom.Z), 0, 0),
            node(3, 0, 0, HEIGHT, Set.of(Freedom.ABOUT_Y), MASS, 0),
            node(4, 5, 0, HEIGHT, Set.of(), 2 * MASS, 0));
    Inspection found =
        new ModelSolver(
                columns(
                    false,
                    2,
                    nodes,
                    List.of(new MultiPointConstraint.EqualDof(2, 3, Set.of(Freedom.X)))))
            .inspect();
    assertThat(found.modes().get(0).frequency())
        .isCloseTo(
            Math.sqrt(12 * MODULUS * INERTIA / Math.pow(HEIGHT, 3) / (3 * MASS)),
            withinPercentage(1e-4));
    assertThat(found.reactions()).isCloseTo(4e3, withinPercentage(1e-3));
  }

  @Test
  void aRigidDiaphragmTwistsAtTheFrequencyOfItsRotationalMass() {
    double inertia = 400 * MASS;
    List<Node> nodes = new ArrayList<>();
    for (int n = 0; n < 8; n++) {
      nodes.add(
          node(
              n + 1,
              n % 2 == 0 ? -4 : 4,
              n / 2 % 2 == 0 ? -3 : 3,
              n < 4 ? 0 : HEIGHT,
              n < 4 ? FIXED : Set.of(),
              0,
              0));
    }
    nodes.add(
        node(9, 0, 0, HEIGHT, Set.of(Freedom.Z, Freedom.ABOUT_X, Freedom.ABOUT_Y), MASS, inertia));
    Inspection found =
        new ModelSolver(
                columns(
                    true,
                    4,
                    nodes,
                    IntStream.range(4, 8)
                        .<MultiPointConstraint>mapToObj(
                            n -> new MultiPointConstraint.RigidDiaphragm(8, n))
                        .toList()))
            .inspect();
    double stiffness = 4 * 3 * MODULUS * INERTIA / Math.pow(HEIGHT, 3);
    assertThat(found.modes().get(0).frequency())
        .isCloseTo(Math.sqrt(stiffness * 25 / inertia), withinPercentage(1e-4));
    assertThat(found.modes().get(1).frequency())
        .isCloseTo(Math.sqrt(stiffness / MASS), withinPercentage(1e-4));
  }

  @Test
  void constraintsThatContradictEachOtherAreRefused() {
    List<Node> nodes =
        List.of(
            node(1, 0, 0, 0, FIXED, 0, 0),
            node(2, 5, 0, 0, FIXED, 0, 0),
            node(3, 0, 0, HEIGHT, Set.of(), MASS, 0),
            node(4, 5, 0, HEIGHT, Set.of(), MASS, 0));
    MultiPointConstraint tie = new MultiPointConstraint.EqualDof(2, 3, Set.of(Freedom.X));
    assertThatThrownBy(() -> new ModelSolver(columns(false, 2, nodes, List.of(tie, tie))).inspect())
        .hasMessageContaining("node 4")
        .hasMessageContaining("constrained already");
    assertThatThrownBy(
            () ->
                new ModelSolver(
                        columns(
                            false,
                            2,
                            nodes,
                            List.of(
                                tie, new MultiPointConstraint.EqualDof(3, 2, Set.of(Freedom.X)))))
                    .inspect())
        .hasMessageContaining("loop");
  }

  /**
   * The roof is tied in plan, a fixed frame is pinned, the bars are bilinear, and the damping is
   * Rayleigh's.
   */
  private static FiniteElementModel generalised(Frame frame) {
    FiniteElementModel model = FrameMesher.mesh(frame);
    List<Node> nodes = new ArrayList<>();
    for (Node node : model.nodes()) {
      boolean pinned = !node.restraints().isEmpty() && !frame.isolated() && node.tag() == 1;
      nodes.add(
          new Node(
              node.tag(),
              node.place(),
              pinned ? Set.of(Freedom.X, Freedom.Y, Freedom.Z) : node.restraints(),
              new NodalValues(
                  node.mass(), node.mass(), node.masses().z(), 0, node.mass() / 4, node.mass()),
              new NodalValues(
                  0, 0, node.loads().z(), 0, node.restraints().isEmpty() ? 2e4 : 0, 0)));
    }
    List<Integer> roof = model.floors().get(model.floors().size() - 1).nodes();
    List<MultiPointConstraint> constraints =
        roof.stream()
            .skip(1)
            .<MultiPointConstraint>map(
                node ->
                    model.spatial()
                        ? new MultiPointConstraint.RigidDiaphragm(roof.get(0), node)
                        : new MultiPointConstraint.EqualDof(roof.get(0), node, Set.of(Freedom.X)))
            .toList();
    return new FiniteElementModel(
        model.spatial(),
        nodes,
        model.elements().stream().map(GeneralModelTest::withBilinearBars).toList(),
        constraints,
        new Damping.Rayleigh(0.4, 0.002),
        model.floors(),
        model.bearings());
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"3,false", "1,false", "2,false", "15,true", "13,true"})
  void bothEnginesAgreeOnThem(long seed, boolean spatial) throws Exception {
    Outside.upstream();
    Frame frame = RandomFrames.of(seed, spatial, 2);
    FiniteElementModel model = generalised(frame);
    Run run =
        new Run(
            frame,
            new Recording(
                "motion",
                List.of(Samples.motion(seed, 100, 0.02), Samples.motion(seed + 50, 100, 0.02))
                    .subList(0, model.directions())),
            4,
            Settings.DEFAULT);
    FiniteElementScript script = new FiniteElementScript(model);
    script.write(new ScriptFolder(folder), "", "A general model", run);
    Outside.tcl(folder.resolve("run.tcl"));
    Outcome theirs =
        Outcome.judge(run, script.read(run, new Recorders(folder, "", run.steps())), true, "", "");
    Outcome ours = new ModelSolver(model).outcome(run, ModelSolver.Equations.WHOLE, fraction -> {});
    assertThat(List.of(ours.status(), theirs.status())).containsOnly(Status.COMPLETED);
    assertThat(ours.differenceFrom(theirs, frame)).isLessThan(0.02);
    assertThat(new FrameEngine().run(run).differenceFrom(theirs, frame))
        .as("the changes matter")
        .isGreaterThan(0.05);
  }

  private static ModelElement withBilinearBars(ModelElement element) {
    if (!(element instanceof Member member && member.section() instanceof Section.Fibres fibres)) {
      return element;
    }
    List<Section.Patch> patches = new ArrayList<>(fibres.patches());
    patches.set(
        patches.size() - 1,
        new Section.Patch(
            new Material.Uniaxial(new BilinearLaw(2e11, 1e10, 1.5e8)), fibres.bars().fibres()));
    return new Member(
        member.tag(),
        member.level(),
        member.from(),
        member.to(),
        new Section.Fibres(patches, fibres.torsionalRigidity()),
        member.depth(),
        member.pDelta(),
        member.load());
  }
}
