package org.isoquake.campaign.slurm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.isoquake.campaign.Engines;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.structure.Building;

/**
 * How a task gets the engine that the submitting side has.
 *
 * @param opensees its command; none for the built-in engine, unless it runs a user's script
 */
public record EngineRecipe(String identity, List<String> opensees, Optional<Long> timeLimitMillis) {
  /** Whether it makes an engine of that identity, in whichever release's words. */
  boolean makes(String other) {
    return RunStore.sameEngine(identity, other);
  }

  /** The engine on this node, which must be the same in everything that could change a result. */
  Engine make(Path scratch, Building building) {
    Engine engine;
    if (opensees.isEmpty()) {
      engine =
          (Engines.lowFidelity(identity)
                  ? Engines.lowFidelity(building)
                  : Engines.builtin(building))
              .orElseThrow();
    } else {
      OpenSees program =
          OpenSees.probe(opensees, "named by the submitting command", building.language());
      Optional<Duration> limit = timeLimitMillis.map(Duration::ofMillis);
      engine =
          Engines.builtin(identity)
              ? Engines.forScripts(program, limit)
              : new OpenSeesEngine(program, scratch, limit);
    }
    if (!makes(engine.identity(building))) {
      throw new EngineException(
          "This node has the engine "
              + engine.identity(building)
              + ", but the runs were submitted for "
              + identity
              + ".");
    }
    return engine;
  }
}
