package org.isoquake.structure;

/**
 * How large a frame's equations are, found without meshing it.
 *
 * @param band about how many entries a row of its matrix has left of the diagonal
 * @param fibres whether any member has them
 */
public record FrameSize(long unknowns, long band, long members, boolean fibres) {
  public static FrameSize of(Frame frame) {
    return of(
        frame.plan(), frame.levels().size(), frame.levels().stream().anyMatch(FrameLevel::yields));
  }

  /** Of so many levels on a plan. */
  public static FrameSize of(Plan plan, int levels, boolean fibres) {
    long perNode = plan.spatial() ? 6 : 3;
    long linesX = plan.baysX().size() + 1L;
    long linesY = plan.baysY().size() + 1L;
    long columns = linesX * linesY - plan.omitted().stream().distinct().count();
    long slice = Math.min(columns, levels * Math.min(linesX, linesY));
    return new FrameSize(
        perNode * columns * levels,
        perNode * (slice + 1),
        levels * (3 * columns - linesX - linesY),
        fibres);
  }

  /** The entries of half its banded matrix. */
  public long entries() {
    return unknowns * band;
  }
}
