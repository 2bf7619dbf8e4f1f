package org.isoquake.structure;

import java.util.List;
import java.util.Optional;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.response.StoreyPosition;

/**
 * A user's script that does its own analysis and writes {@code results.out}, as quoFEM's models do.
 *
 * @param postprocessor the path of a script that is sourced after the recorders are removed
 */
public record UserProgram(UserScript script, Optional<String> postprocessor, List<Output> outputs)
    implements Building {
  /** A number in {@code results.out}, and the size of its unit in SI. */
  public record Output(String name, double unit) {}

  @Override
  public List<Demand> demands() {
    return outputs.stream()
        .map(
            output ->
                new Demand(ResponseKind.OUTPUT, 0, StoreyPosition.SUPERSTRUCTURE, output.name()))
        .toList();
  }

  @Override
  public boolean isolated() {
    return false;
  }

  /** None can be made of a script: this one has no outputs, and no demands. */
  @Override
  public Building fixedBase() {
    return new UserProgram(script, postprocessor, List.of());
  }

  @Override
  public Optional<UserScript> userScript() {
    return Optional.of(script);
  }
}
