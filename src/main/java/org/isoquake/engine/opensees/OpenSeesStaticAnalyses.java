package org.isoquake.engine.opensees;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.Eigenpair;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Pushover;
import org.isoquake.engine.ScriptSearch;
import org.isoquake.engine.ScriptSurvey;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.FrameMesher;
import org.isoquake.text.TextFiles;

/** Trials as scripts for OpenSees. */
public final class OpenSeesStaticAnalyses implements StaticAnalyses {
  private static final Duration TIME_LIMIT = Duration.ofHours(1);

  private final OpenSees opensees;
  private final Memory memory;

  /** Keeps what a script wrote, so that it need not run again. */
  public interface Memory {
    /** Keeps nothing. */
    Memory NONE = (kind, building, script) -> script.get();

    String recall(String kind, Building building, IOSupplier<String> script) throws IOException;
  }

  public OpenSeesStaticAnalyses(OpenSees opensees, Memory memory) {
    this.opensees = opensees;
    this.memory = memory;
  }

  @Override
  public ScriptSurvey survey(UserBuilding building) throws IOException {
    UserBuildingScript script = new UserBuildingScript(building);
    return new ScriptSurvey(
        run(
            "survey and log",
            building,
            folder ->
                script.write(
                    folder,
                    "1-",
                    "A trial of the model",
                    "survey",
                    script.plan("1-", Optional.empty(), List.of()))),
        building.script().language());
  }

  @Override
  public ScriptLog search(UserBuilding building) throws IOException {
    return ModelSearch.log(building, memory, () -> ModelSearch.run(opensees, building));
  }

  /** Gives only what a memory holds, and an empty log for a script that it does not know. */
  public static ScriptSearch remembered(Memory memory) {
    return building -> ModelSearch.log(building, memory, () -> "");
  }

  @Override
  public double[][] push(Frame frame, double[] shares) throws IOException {
    Pushover push = Pushover.of(FrameMesher.mesh(frame), shares);
    DoubleBuffer numbers =
        numbers(
            "pushover.tcl.ftl",
            frame,
            Map.of("push", push, "loads", Arrays.stream(push.loads()).boxed().toList()));
    return Stream.generate(() -> take(numbers, 1 + shares.length))
        .limit(numbers.remaining() / (1 + shares.length))
        .toArray(double[][]::new);
  }

  @Override
  public Inspection inspect(Frame frame) throws IOException {
    FiniteElementModel model = FrameMesher.mesh(frame);
    DoubleBuffer numbers =
        numbers("inspect.tcl.ftl", frame, Map.of("modeCount", Inspection.modeCount(model)));
    double reactions = StatUtils.sum(take(numbers, model.supports().size()));
    double[] forces =
        FiniteElementScript.bearingForces(model, take(numbers, model.bearings().size()));
    List<Eigenpair> pairs = new ArrayList<>();
    while (numbers.hasRemaining()) {
      pairs.add(
          new Eigenpair(
              numbers.get(), take(numbers, model.floorNodes().size() * (model.directions() + 1))));
    }
    return Inspection.of(model, reactions, MathArrays.scale(-1, forces), pairs);
  }

  private DoubleBuffer numbers(String template, Frame frame, Map<String, Object> more)
      throws IOException {
    String text =
        run(
            template,
            frame,
            folder ->
                new FiniteElementScript(FrameMesher.mesh(frame))
                    .write(folder, "1-", template, more));
    return DoubleBuffer.wrap(
        Arrays.stream(text.split("\\s+"))
            .filter(word -> !word.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray());
  }

  private String run(String kind, Building building, IOConsumer<ScriptFolder> writer)
      throws IOException {
    return memory.recall(
        kind,
        building,
        () -> {
          try (Scratch scratch = Scratch.anywhere()) {
            ScriptFolder folder = new ScriptFolder(scratch.path());
            writer.accept(folder);
            Transcript log = new Transcript();
            List<ScriptSignal> endings = Collections.synchronizedList(new ArrayList<>());
            int status =
                new ChildProcess(
                        opensees.running(folder.batch(opensees.language(), 1)), scratch.path())
                    .run(
                        TIME_LIMIT,
                        line -> {
                          ScriptSignal signal = ScriptSignal.in(line).orElse(null);
                          if (signal == null) {
                            log.add(line);
                          } else if (signal.kind() == ScriptSignal.Kind.BEGIN) {
                            log.clear();
                          } else if (signal.kind().endsRun()) {
                            endings.add(signal);
                          }
                        });
            if (endings.isEmpty() || endings.get(0).kind() != ScriptSignal.Kind.FINISHED) {
              throw new ModelException(
                  endings.isEmpty()
                      ? "OpenSees stopped with status " + status
                      : endings.get(0).text(),
                  log.text());
            }
            return TextFiles.decode(Files.readAllBytes(scratch.path().resolve("1-trial.out")));
          }
        });
  }

  private static double[] take(DoubleBuffer numbers, int count) {
    double[] taken = new double[count];
    numbers.get(taken);
    return taken;
  }
}
