package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.History;
import org.isoquake.structure.TclProgram;
import org.isoquake.structure.UserScript;

/** A user's script that does everything, by quoFEM's convention. */
record UserProgramScript(TclProgram program) implements ModelScript {
  @Override
  public String template() {
    return runTemplate();
  }

  @Override
  public String runTemplate() {
    return "user-program.tcl.ftl";
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public Map<String, Object> values() {
    UserScript script = program.script();
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "home",
                UserFiles.home(script),
                "name",
                Templates.quoted(script.main()),
                "parameters",
                UserFiles.parameters(script),
                "outputs",
                program.outputs().stream()
                    .map(output -> Templates.quoted(output.name()))
                    .toList()));
    program
        .postprocessor()
        .ifPresent(
            path ->
                values.put("postprocessor", Templates.quoted(UserFiles.fromHome(script, path))));
    return values;
  }

  @Override
  public double[] gauges(Recorders recorders) throws IOException {
    double[] values = recorders.row("results", program.outputs().size());
    Arrays.setAll(values, i -> values[i] * program.outputs().get(i).unit());
    return values;
  }

  @Override
  public History history(Recorders recorders) throws IOException {
    throw new IOException("a model that runs its own analysis has no history");
  }

  @Override
  public double seconds(int steps) {
    return 2;
  }

  @Override
  public Optional<UserScript> userScript() {
    return Optional.of(program.script());
  }
}
