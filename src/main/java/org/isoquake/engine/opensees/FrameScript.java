package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.History;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.ConfinedCore;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;

/** A frame on OpenSees. Its nodes are recorded at every step, since resultants have no envelope. */
record FrameScript(Frame frame) implements ModelScript {
  @Override
  public String template() {
    return "frame-model.tcl.ftl";
  }

  @Override
  public Map<String, Object> values() {
    List<ConcreteSection> sections = FrameLayout.sections(frame);
    Map<String, Object> values = new HashMap<>();
    values.put("spatial", frame.plan().spatial());
    values.put(
        "sections",
        sections.stream()
            .map(
                section ->
                    section
                        .reinforcement()
                        .map(
                            bars ->
                                Map.<String, Object>of(
                                    "shape",
                                    section,
                                    "bars",
                                    bars,
                                    "core",
                                    ConfinedCore.of(section, bars)))
                        .orElse(Map.of("shape", section)))
            .toList());
    values.put("own", new FrameLayout(frame, sections).values());
    if (frame.isolated() && frame.dampingRatio() > 0) {
      values.put("twin", new FrameLayout(frame.fixedBase(), sections).values());
    }
    values.put("dampingRatio", frame.dampingRatio());
    values.put("weight", frame.weight());
    values.put("floorNodes", FrameLayout.floorNodes(frame));
    values.put(
        "bearingTags",
        frame.isolated() ? FrameLayout.nodes(frame, frame.watchedLevel()) : List.of());
    values.put(
        "watchedNodes",
        IntStream.range(0, frame.levels().size())
            .boxed()
            .flatMap(
                level ->
                    watched(level).stream().map(column -> FrameLayout.node(frame, level, column)))
            .toList());
    return values;
  }

  @Override
  public double[] gauges(Recorders recorders) throws IOException {
    int levels = frame.levels().size();
    int bearings = frame.bearings().size();
    Peaks peaks = new Peaks(levels);
    double[] bearingPeaks = new double[bearings];
    Displacements displacements = new Displacements();
    recorders.eachRow(
        "displacement",
        displacements.width,
        row -> {
          for (int level = 0; level < levels; level++) {
            double largest = 0;
            if (frame.levels().get(level) instanceof FrameLevel.Storey storey) {
              largest = displacements.drift(row, level) / storey.height();
            } else {
              for (int b = 0; b < bearings; b++) {
                double resultant =
                    Math.hypot(
                        displacements.across(row, level, b, 0),
                        directions() == 1 ? 0 : displacements.across(row, level, b, 1));
                bearingPeaks[b] = Math.max(bearingPeaks[b], resultant);
                largest = Math.max(largest, resultant);
              }
            }
            peaks.deformation(level, largest);
          }
        });
    Inertia inertia = new Inertia();
    recorders.eachRow(
        "acceleration",
        inertia.width,
        row -> {
          double[] shear = new double[2];
          for (int level = 0; level < levels; level++) {
            double x = inertia.force(row, level, 0);
            double y = directions() == 1 ? 0 : inertia.force(row, level, 1);
            peaks.acceleration(level, Math.hypot(x, y) / inertia.floorMass(level));
            shear[0] += x;
            shear[1] += y;
          }
          peaks.baseShear(Math.hypot(shear[0], shear[1]));
        });
    DoubleStream.Builder own = DoubleStream.builder();
    double[][] forces =
        bearings == 0
            ? new double[3][0]
            : recorders.envelope("bearing-force", 3 * directions() * bearings);
    for (int b = 0; b < bearings; b++) {
      double displacement = bearingPeaks[b];
      // A bearing's first basic force is axial, and tension is positive.
      own.add(displacement)
          .add(-parts(b) * forces[0][3 * directions() * b])
          .add(parts(b) * forces[1][3 * directions() * b]);
      frame
          .bearings()
          .get(b)
          .rubberThickness()
          .ifPresent(thickness -> own.add(displacement / thickness));
    }
    return DoubleStream.concat(peaks.values(), own.build()).toArray();
  }

  /** Along x, at the mean of the outer frames' columns. */
  @Override
  public History history(Recorders recorders) throws IOException {
    int watched = frame.watchedLevel();
    int roof = frame.levels().size() - 1;
    Displacements displacements = new Displacements();
    Inertia inertia = new Inertia();
    return new History(
        recorders.series("displacement", displacements.width, row -> row[0]),
        recorders.series(
            "displacement", displacements.width, row -> displacements.mean(row, watched)),
        recorders.series(
            "acceleration",
            inertia.width,
            row ->
                -IntStream.rangeClosed(watched, roof)
                    .mapToDouble(level -> inertia.force(row, level, 0))
                    .sum()),
        recorders.series(
            "acceleration",
            inertia.width,
            row -> inertia.force(row, roof, 0) / inertia.floorMass(roof)));
  }

  @Override
  public double seconds(int steps) {
    boolean fibres =
        FrameLayout.sections(frame).stream()
            .anyMatch(section -> section.reinforcement().isPresent());
    double members =
        frame.levels().size() * (frame.plan().columns().size() + frame.plan().spans().size());
    return steps * members * (frame.plan().spatial() ? 15 : 1) * (fibres ? 1.5e-5 : 3e-6);
  }

  /** A pendulum is two elements, each of which takes half of every force. */
  int parts(int bearing) {
    return frame.bearings().get(bearing).law() instanceof Bearing.FrictionPendulum ? 2 : 1;
  }

  int directions() {
    return frame.plan().spatial() ? 2 : 1;
  }

  /**
   * The columns whose nodes are followed: all that bearings join, and else the outer frames' ends.
   */
  private List<Integer> watched(int level) {
    boolean all =
        frame.isolated() && (level == frame.watchedLevel() || level + 1 == frame.watchedLevel());
    IntStream columns =
        all
            ? IntStream.range(0, frame.plan().columns().size())
            : IntStream.range(0, directions())
                .boxed()
                .flatMap(direction -> frame.plan().outerFrames(direction).stream())
                .flatMapToInt(Arrays::stream);
    return columns.distinct().sorted().boxed().toList();
  }

  /** Reads a row of the displacement file, whose first number is the time. */
  private final class Displacements {
    private final int[][] places = new int[frame.levels().size()][frame.plan().columns().size()];
    private final List<List<int[]>> outerFrames =
        IntStream.range(0, directions()).mapToObj(frame.plan()::outerFrames).toList();
    private final int width;

    Displacements() {
      int next = 1;
      for (int level = 0; level < places.length; level++) {
        for (int column : watched(level)) {
          places[level][column] = next;
          next += directions();
        }
      }
      width = next;
    }

    double across(double[] row, int level, int column, int direction) {
      return row[places[level][column] + direction]
          - (level == 0 ? 0 : row[places[level - 1][column] + direction]);
    }

    /**
     * The largest of the outer frames'. Averaging a frame's ends cancels the growth of its beams.
     */
    double drift(double[] row, int level) {
      double largest = 0;
      for (int direction = 0; direction < outerFrames.size(); direction++) {
        for (int[] ends : outerFrames.get(direction)) {
          largest =
              Math.max(
                  largest,
                  Math.abs(
                          across(row, level, ends[0], direction)
                              + across(row, level, ends[1], direction))
                      / 2);
        }
      }
      return largest;
    }

    double mean(double[] row, int level) {
      return outerFrames.get(0).stream()
          .flatMapToInt(Arrays::stream)
          .mapToDouble(column -> across(row, level, column, 0))
          .average()
          .orElseThrow();
    }
  }

  /** Reads a row of the file of absolute accelerations. */
  private final class Inertia {
    private final double[][] masses =
        IntStream.range(0, frame.levels().size())
            .mapToObj(frame::nodeMasses)
            .toArray(double[][]::new);
    private final int width = masses.length * masses[0].length * directions();

    double force(double[] row, int level, int direction) {
      int count = masses[level].length;
      double sum = 0;
      for (int column = 0; column < count; column++) {
        sum += masses[level][column] * row[(level * count + column) * directions() + direction];
      }
      return sum;
    }

    double floorMass(int level) {
      return StatUtils.sum(masses[level]);
    }
  }
}
