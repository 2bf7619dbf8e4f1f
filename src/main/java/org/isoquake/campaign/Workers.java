package org.isoquake.campaign;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;

/** Where runs are done. */
public interface Workers {
  /** Takes outcomes as they arrive. */
  interface Receiver {
    void accept(List<FinishedRun> runs) throws IOException;

    /** Is told now and then what fraction of each unfinished long run is done. */
    default void underWay(Map<RunId, Double> shares) {}
  }

  /** Does every run, and hands over the outcomes on the calling thread. */
  void work(Engine engine, Map<RunId, Run> runs, Receiver sink) throws IOException;
}
