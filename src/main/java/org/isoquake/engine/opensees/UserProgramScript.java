package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.structure.UserProgram;
import org.isoquake.structure.UserScript;

/** A user's script that does everything, by quoFEM's convention. */
record UserProgramScript(UserProgram program) implements UserScriptText {
  @Override
  public UserScript script() {
    return program.script();
  }

  @Override
  public String job() {
    return "program";
  }

  /** Revision 1 took a run whose analyze had failed for completed. */
  @Override
  public boolean stands(int revision, Run run, Outcome outcome) {
    return revision == revision()
        || (outcome.status() == Status.COMPLETED
            && !outcome.log().matches("(?is).*(fail|left out).*"));
  }

  @Override
  public Map<String, Object> plan(String prefix, Optional<Run> run, List<String> motions) {
    String toFolder = "../".repeat(StringUtils.countMatches(script().main(), '/'));
    return new TreeMap<>(
        Map.of(
            "outputs",
            program.outputs().stream().map(UserProgram.Output::name).toList(),
            "postprocessor",
            program.postprocessor().map(path -> toFolder + path).stream().toList()));
  }

  @Override
  public Outcome judge(Run run, Recorders recorders, boolean finished, String note, String log)
      throws IOException {
    double[] values = recorders.row("results", program.outputs().size());
    Arrays.setAll(values, i -> values[i] * program.outputs().get(i).unit());
    return Outcome.judge(run, values, finished, note, log);
  }

  @Override
  public double seconds(int steps) {
    return 2;
  }
}
