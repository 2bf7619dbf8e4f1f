package org.isoquake.campaign;

/** Is told how a campaign gets on. */
@FunctionalInterface
public interface Progress {
  /** Tells nobody. */
  Progress SILENT = (done, total, secondsLeft) -> {};

  /**
   * Called whenever runs have finished.
   *
   * @param done the runs done so far, stored ones not counted
   * @param total the runs now known to be needed; analyses that ask in rounds make it grow
   * @param secondsLeft an estimate for the rest, or NaN before the first run has finished
   */
  void update(long done, long total, double secondsLeft);

  /**
   * Called now and then while long runs are under way.
   *
   * @param runs those done so far, and the fraction of its steps that each unfinished one has done
   */
  default void underWay(double runs, long total, double secondsLeft) {}

  /**
   * Called with a line on what comes next, such as a sweep's next case. The counts of runs then
   * start again.
   */
  default void stage(String text) {}

  /** Called with a line that should stay in view, such as a submitted job's number. */
  default void notice(String text) {
    stage(text);
  }
}
