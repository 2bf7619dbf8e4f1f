package org.isoquake.campaign.slurm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.builtin.BuiltinEngine;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;

/**
 * How a task gets the engine that the submitting side has.
 *
 * @param opensees its command; none for the built-in engine
 */
public record EngineRecipe(String identity, List<String> opensees, Optional<Long> timeLimitMillis) {
  /** The engine on this node, which must be the same in everything that could change a result. */
  Engine make(Path scratch) {
    Engine engine =
        opensees.isEmpty()
            ? new BuiltinEngine()
            : new OpenSeesEngine(
                OpenSees.probe(opensees, "of the submitting side"),
                scratch,
                timeLimitMillis.map(Duration::ofMillis));
    if (!engine.identity().equals(identity)) {
      throw new EngineException(
          "This node has "
              + engine.identity()
              + ", and the runs were submitted for "
              + identity
              + ".");
    }
    return engine;
  }
}
