package org.isoquake.structure.fem;

import java.util.List;

/**
 * A level whose responses are recorded.
 *
 * @param height of the storey under its floor; zero above bearings
 * @param foot the elevation of the floor below
 * @param nodes those of its floor
 * @param edges the outermost frames under it, along x first
 */
public record RecordedFloor(
    int number,
    double height,
    double foot,
    double elevation,
    List<Integer> nodes,
    List<Edge> edges) {
  /**
   * The two end columns of an outermost frame. Their mean drift cancels the growth of its beams.
   *
   * @param direction 0 for x, 1 for y
   */
  public record Edge(int direction, List<Integer> feet, List<Integer> heads) {}
}
