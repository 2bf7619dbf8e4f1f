package org.isoquake.engine.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.Engine;
import org.isoquake.engine.History;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.PreparationCache;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.Status;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.engine.opensees.OpenSeesStaticAnalyses;
import org.isoquake.law.MoatWall;
import org.isoquake.motion.Recording;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Component;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Extras;
import org.isoquake.structure.Fittings;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Histories;
import org.isoquake.testing.Outside;
import org.isoquake.testing.RandomFrames;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class FrameEngineTest {
  private static final FrameEngine ENGINE = new FrameEngine();

  @TempDir Path folder;

  private static Run run(long seed, boolean spatial, double scale) {
    return new Run(
        RandomFrames.of(seed, spatial, spatial ? 2 : 5),
        new Recording(
            "motion",
            List.of(Samples.motion(seed, 150, 0.02), Samples.motion(seed + 100, 150, 0.02))
                .subList(0, spatial ? 2 : 1)),
        scale,
        Settings.DEFAULT,
        true);
  }

  /** Compares every kind of response that the frame has, and every channel of its history. */
  private void agreesWith(OpenSees opensees, Run usual) throws IOException {
    List<ResponseKind> extras =
        Stream.of(ResponseKind.values())
            .filter(kind -> kind.extra() && kind != ResponseKind.SPECTRAL_ACCELERATION)
            .toList();
    Run run =
        new Run(
            usual.building(),
            usual.recording(),
            usual.scale(),
            usual.settings().measuring(new Extras(extras, List.of())),
            true);
    Outcome theirs = new OpenSeesEngine(opensees, folder, Optional.empty()).run(run);
    Outcome ours = ENGINE.run(run);
    assertThat(List.of(ours.status(), theirs.status()))
        .as(ours.note() + theirs.note() + theirs.log())
        .containsOnly(Status.COMPLETED);
    Map<ResponseKind, Double> differences = ours.differencesFrom(theirs, run.demands());
    differences.putAll(suddenDifferences(run, ours, theirs));
    assertThat(differences.keySet()).containsAll(run.demands().stream().map(Demand::kind).toList());
    assertThat(differences.get(ResponseKind.DRIFT)).isLessThan(0.02);
    assertThat(differences.getOrDefault(ResponseKind.ISOLATOR_DISPLACEMENT, 0.0)).isLessThan(0.005);
    // A member that cracks can snap to more than one state. OpenSees's own accelerations then
    // change by a tenth and more with its tolerance, so such a frame gets the allowance of the
    // cross-check.
    boolean cracks =
        ((ConcreteSection) ((Frame) run.building()).levels().get(0).floor().beams())
                .concrete()
                .tensileStrength()
            > 0;

    assertThat(differences)
        .allSatisfy(
            (kind, difference) ->
                assertThat(difference).as(kind.word()).isLessThan(cracks ? 0.15 : 0.02));
    History history = ours.history().orElseThrow();
    History other = theirs.history().orElseThrow();
    assertThat(history.time()).containsExactly(other.time(), within(1e-6));
    assertThat(history.traces())
        .zipSatisfy(
            other.traces(),
            (trace, reference) -> {
              assertThat(trace.channel()).isEqualTo(reference.channel());
              double peak =
                  other.traces().stream()
                      .filter(like -> like.channel().kind() == trace.channel().kind())
                      .mapToDouble(like -> Histories.peak(like.samples()))
                      .max()
                      .orElseThrow();
              if (!cracks && trace.channel().kind() != ChannelKind.LAYER_TWIST) {
                assertThat(trace.samples())
                    .as(trace.channel().name())
                    .containsExactly(reference.samples(), within(0.02 * peak));
              }
            });
  }

  /**
   * These may be zero, so each is measured against the largest of its kind, or else against a size
   * that matters: 1 mm, 1 mrad or the yield strain.
   */
  private static Map<ResponseKind, Double> suddenDifferences(
      Run run, Outcome ours, Outcome theirs) {
    List<Demand> demands = run.demands();
    Map<ResponseKind, Double> differences = new EnumMap<>(ResponseKind.class);
    for (ResponseKind kind :
        demands.stream().map(Demand::kind).filter(ResponseKind::sudden).distinct().toList()) {
      int[] places =
          IntStream.range(0, demands.size()).filter(i -> demands.get(i).kind() == kind).toArray();
      double size =
          IntStream.of(places)
              .mapToDouble(i -> theirs.values()[i])
              .reduce(kind == ResponseKind.MEMBER_STRAIN ? 1 : 1e-3, Math::max);
      differences.put(
          kind,
          IntStream.of(places)
              .mapToDouble(i -> Math.abs(ours.values()[i] - theirs.values()[i]) / size)
              .max()
              .orElseThrow());
    }
    return differences;
  }

  @ParameterizedTest
  @CsvSource({
    "0,false", "1,false", "2,false", "3,false", "4,false", "5,false", "6,false", "7,false",
    "8,false", "9,false", "10,false", "11,false", "12,true", "13,true", "14,true", "15,true",
    "16,true", "17,true"
  })
  void randomFramesAgreeWithUpstream(long seed, boolean spatial) throws IOException {
    agreesWith(Outside.upstream(), run(seed, spatial, 6));
  }

  @ParameterizedTest
  @CsvSource({"1,false", "2,false", "13,true"})
  void theSameScriptsRunOnTheFork(long seed, boolean spatial) throws IOException {
    agreesWith(Outside.fork(), run(seed, spatial, 6));
  }

  @ParameterizedTest
  @CsvSource({"0.01, 0.0005", "1, 0.0005", "0.01, 0.01"})
  void weakShakingAndShortStepsLoseNoAccuracy(double scale, double step) throws IOException {
    agreesWith(
        Outside.upstream(),
        new Run(
            RandomFrames.of(1, false, 1),
            new Recording("motion", Samples.motion(1, 100, 0.02)),
            scale,
            new Settings(step, 0.1, 0),
            true));
  }

  @Test
  void theForkRefusesConcreteInTensionAndSaysWhatToDo() throws IOException {
    assertThat(
            new OpenSeesEngine(Outside.fork(), folder, Optional.empty())
                .run(run(0, false, 1))
                .note())
        .contains("has no tensile strength in its concrete material", "upstream");
  }

  @ParameterizedTest
  @CsvSource({"0,false", "1,false", "2,false", "12,true", "13,true", "14,true"})
  void gravityModesAndThePushAgreeWithUpstream(long seed, boolean spatial) throws IOException {
    Frame frame = RandomFrames.of(seed, spatial, spatial ? 1 : 4);
    StaticAnalyses opensees =
        new OpenSeesStaticAnalyses(Outside.upstream(), OpenSeesStaticAnalyses.Memory.NONE);
    Inspection theirs = opensees.inspect(frame);
    Inspection ours = ENGINE.inspect(frame);
    assertThat(ours.bearingLoads())
        .containsExactly(theirs.bearingLoads(), within(1e-4 * frame.weight()));
    assertThat(ours.sharesY()).containsExactly(theirs.sharesY(), within(0.005));
    assertThat(ours.modes())
        .zipSatisfy(
            theirs.modes(),
            (mode, other) ->
                assertThat(mode.period()).isCloseTo(other.period(), withinPercentage(0.2)));
    double[] shares = new double[frame.levels().size()];
    Arrays.fill(shares, 1.0 / shares.length);
    double[][] reference = opensees.push(frame, shares);
    double[][] curve = ENGINE.push(frame, shares);
    assertThat(curve.length).isGreaterThan(20).isGreaterThanOrEqualTo(reference.length - 1);
    double greatest = Arrays.stream(reference).mapToDouble(row -> row[0]).max().orElseThrow();
    for (int step = 0; step < Math.min(curve.length, reference.length); step++) {
      assertThat(curve[step][0])
          .as("step " + step)
          .isCloseTo(reference[step][0], within(0.01 * greatest));
    }
  }

  @ParameterizedTest
  @CsvSource({"3,false", "4,false", "5,false", "14,true"})
  void vectorsAndLoopsGiveTheSameBitsWhateverRanBefore(long seed, boolean spatial)
      throws IOException {
    Engine vectors = new FrameEngine(new VectorLanes());
    vectors.run(run(seed, spatial, 3));
    assertThat(vectors.run(run(seed, spatial, 12)).values())
        .isNotEmpty()
        .containsExactly(new FrameEngine(new LoopLanes()).run(run(seed, spatial, 12)).values());
  }

  /** The arms of bearings that have a height are two million times as stiff as these bearings. */
  @Test
  void aFrameOnSoftBearingsWithAHeightCarriesItsWeight() throws IOException {
    Frame frame =
        (Frame)
            StudyFormat.setup(
                    StudyFormat.open(Path.of("fixtures/frames/bearings-with-height.yaml")))
                .median();
    assertThat(new FrameEngine().inspect(frame).reactions())
        .isCloseTo(frame.weight(), withinPercentage(1e-3));
  }

  @Test
  void everyRunEndsOrCollapsesHoweverHardItIsShaken() throws IOException {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    for (int seed = 100; seed < 190; seed++) {
      counts.merge(
          ENGINE.run(run(seed, seed % 10 == 0, 10 + seed % 7 * 8)).status(), 1, Integer::sum);
    }
    assertThat(counts).containsOnlyKeys(Status.COMPLETED, Status.COLLAPSED);
    assertThat(counts.values()).allMatch(count -> count >= 10);
  }

  @Test
  void aLongRunTellsOfItsStepsOnEitherEngine() throws IOException {
    Run run = Samples.run(RandomFrames.of(12, true, 2), Samples.motion(1, 1500, 0.01), 3);
    for (Engine engine : List.of(ENGINE, Outside.engine(folder))) {
      List<Double> shares = new ArrayList<>();
      engine.run(
          List.of(run),
          new Engine.Sink() {
            @Override
            public void accept(Run done, Outcome outcome) {}

            @Override
            public void advanced(Run going, double share) {
              shares.add(share);
            }
          });
      assertThat(shares).as(engine.name()).isSorted().anyMatch(share -> share > 0 && share < 1);
      assertThat(StatUtils.max(shares.stream().mapToDouble(share -> share).toArray()))
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void aFrameIsPreparedOnceWhileThereIsRoomAndFailsOnce() {
    List<Frame> frames =
        List.of(1, 2, 3).stream().map(seed -> RandomFrames.of(seed, false, 3)).toList();
    List<Integer> worked = new ArrayList<>();
    PreparationCache<Frame, Integer> kept =
        new PreparationCache<>(
            frame -> {
              worked.add(frames.indexOf(frame));
              if (frame.equals(frames.get(2))) {
                throw new ModelException("it fell", "");
              }
              return 7;
            },
            frame -> 1,
            2);
    for (int i : new int[] {0, 1, 0, 1}) {
      assertThat(kept.of(RandomFrames.of(i + 1, false, 3))).isEqualTo(7);
    }
    for (int again = 0; again < 2; again++) {
      assertThatThrownBy(() -> kept.of(frames.get(2))).hasMessageContaining("it fell");
    }
    kept.of(frames.get(1));
    kept.of(frames.get(0));
    assertThat(worked).containsExactly(0, 1, 2, 0);
  }

  @ParameterizedTest
  @CsvSource({"1,false", "13,true"})
  void aFrameThatStrikesItsMoatAgreesWithUpstream(long seed, boolean spatial) throws IOException {
    Run free = run(seed, spatial, 4);
    Frame frame = (Frame) free.building();
    double gap =
        0.6 * Histories.peak(Histories.displacement(ENGINE.run(free).history().orElseThrow()));
    Fittings moat =
        new Fittings(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            false,
            Optional.of(new MoatWall(gap, 10 * frame.weight(), frame.weight())),
            Optional.empty());
    Frame walled =
        new Frame(
            frame.plan(),
            frame.levels().stream()
                .map(
                    level ->
                        level instanceof FrameLevel.Isolation layer
                            ? new FrameLevel.Isolation(
                                layer.number(), layer.bearings(), layer.floor(), moat)
                            : level)
                .toList(),
            frame.dampingRatio());
    Run run = new Run(walled, free.recording(), free.scale(), free.settings(), true);
    assertThat(
            Histories.peak(
                ENGINE
                    .run(run)
                    .history()
                    .orElseThrow()
                    .of(ChannelKind.MOAT_FORCE, Component.X)
                    .get(0)))
        .isGreaterThan(0.01 * frame.weight());
    agreesWith(Outside.upstream(), run);
  }
}
