package org.isoquake.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.mesh.Mesh;

/** Makes a frame's gauges and its history of its nodes' movements, alike on every engine. */
public final class FrameWatch {
  private final Mesh mesh;
  private final boolean traced;
  private final Peaks peaks;
  private final int[][] floorNodes;
  private final double[] masses;
  private final double[] floorMasses;

  /** For each level and edge: the direction, the two feet and the two heads. */
  private final int[][][] edges;

  /** The isolation layer, or else the lowest storey. */
  private final int watched;

  private final double[] bearingPeaks;
  private final double[] compression;
  private final double[] tension;
  private final DoubleStream.Builder time = DoubleStream.builder();
  private final DoubleStream.Builder displacement = DoubleStream.builder();
  private final DoubleStream.Builder force = DoubleStream.builder();
  private final DoubleStream.Builder roof = DoubleStream.builder();
  private double drift;

  /** Something that each node has along x (0) and y (1). */
  public interface Field {
    double at(int node, int direction);
  }

  public FrameWatch(Mesh mesh, boolean traced) {
    this.mesh = mesh;
    this.traced = traced;
    List<Mesh.Floor> floors = mesh.floors();
    peaks = new Peaks(floors.size());
    floorNodes = floors.stream().map(floor -> ints(floor.nodes().stream())).toArray(int[][]::new);
    masses = mesh.nodes().stream().mapToDouble(Mesh.Node::mass).toArray();
    floorMasses = floors.stream().mapToDouble(mesh::mass).toArray();
    edges =
        floors.stream()
            .map(floor -> floor.edges().stream().map(FrameWatch::flat).toArray(int[][]::new))
            .toArray(int[][][]::new);
    watched =
        IntStream.range(0, floors.size())
            .filter(level -> floors.get(level).height() == 0)
            .findFirst()
            .orElse(0);
    bearingPeaks = new double[mesh.bearings().size()];
    compression = new double[bearingPeaks.length];
    Arrays.fill(compression, Double.NEGATIVE_INFINITY);
    tension = compression.clone();
  }

  /** The nodes whose displacements it asks for, the ground's left out. */
  public static List<Integer> followed(Mesh mesh) {
    return Stream.concat(
            mesh.bearings().stream().flatMap(mount -> Stream.of(mount.below(), mount.above())),
            mesh.floors().stream()
                .flatMap(floor -> floor.edges().stream())
                .flatMap(edge -> Stream.concat(edge.feet().stream(), edge.heads().stream())))
        .filter(node -> !mesh.nodes().get(node).fixed())
        .distinct()
        .sorted()
        .toList();
  }

  /** The largest drift ratio of any storey so far. */
  public double drift() {
    return drift;
  }

  /** Notes the displacements after a step. */
  public void displacements(double seconds, Field moved) {
    for (int level = 0; level < edges.length; level++) {
      double height = mesh.floors().get(level).height();
      double largest = 0;
      if (height > 0) {
        for (int[] edge : edges[level]) {
          largest = Math.max(largest, Math.abs(across(edge, moved)) / height);
        }
        drift = Math.max(drift, largest);
      } else {
        for (int b = 0; b < bearingPeaks.length; b++) {
          Mesh.Mount mount = mesh.bearings().get(b);
          double resultant =
              resultant(
                  moved.at(mount.above(), 0) - moved.at(mount.below(), 0),
                  mesh.spatial() ? moved.at(mount.above(), 1) - moved.at(mount.below(), 1) : 0);
          bearingPeaks[b] = Math.max(bearingPeaks[b], resultant);
          largest = Math.max(largest, resultant);
        }
      }
      peaks.deformation(level, largest);
    }
    if (traced) {
      time.add(seconds);
      displacement.add(
          Arrays.stream(edges[watched])
              .filter(edge -> edge[0] == 0)
              .mapToDouble(edge -> across(edge, moved))
              .average()
              .orElseThrow());
    }
  }

  /** Notes the floors' absolute accelerations after a step. */
  public void accelerations(Field accelerated) {
    double shearX = 0;
    double shearY = 0;
    for (int level = floorNodes.length - 1; level >= 0; level--) {
      double x = inertia(level, 0, accelerated);
      double y = mesh.spatial() ? inertia(level, 1, accelerated) : 0;
      peaks.acceleration(level, resultant(x, y) / floorMasses[level]);
      shearX += x;
      shearY += y;
      if (traced && level == floorNodes.length - 1) {
        roof.add(x / floorMasses[level]);
      }
      if (traced && level == watched) {
        force.add(-shearX);
      }
    }
    peaks.baseShear(resultant(shearX, shearY));
  }

  /** Notes the bearings' axial forces, with tension positive. */
  public void bearingForces(double[] forces) {
    for (int b = 0; b < forces.length; b++) {
      compression[b] = Math.max(compression[b], -forces[b]);
      tension[b] = Math.max(tension[b], forces[b]);
    }
  }

  /** In the order of the frame's gauges. */
  public double[] gauges(Frame frame) {
    DoubleStream.Builder own = DoubleStream.builder();
    List<FrameLevel.Support> supports = frame.bearings();
    for (int b = 0; b < bearingPeaks.length; b++) {
      double peak = bearingPeaks[b];
      own.add(peak).add(compression[b]).add(tension[b]);
      supports.get(b).rubberThickness().ifPresent(thickness -> own.add(peak / thickness));
    }
    return DoubleStream.concat(peaks.values(), own.build()).toArray();
  }

  /** Along x, at the mean of the outer frames' columns. It can be asked for once. */
  public History history() {
    return new History(
        time.build().toArray(),
        displacement.build().toArray(),
        force.build().toArray(),
        roof.build().toArray());
  }

  private double inertia(int level, int direction, Field accelerated) {
    double sum = 0;
    for (int node : floorNodes[level]) {
      sum += masses[node] * accelerated.at(node, direction);
    }
    return sum;
  }

  private static double across(int[] edge, Field moved) {
    int direction = edge[0];
    return (moved.at(edge[3], direction)
            - moved.at(edge[1], direction)
            + moved.at(edge[4], direction)
            - moved.at(edge[2], direction))
        / 2;
  }

  private static double resultant(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private static int[] flat(Mesh.Edge edge) {
    return ints(
        Stream.of(List.of(edge.direction()), edge.feet(), edge.heads()).flatMap(List::stream));
  }

  private static int[] ints(Stream<Integer> numbers) {
    return numbers.mapToInt(Integer::intValue).toArray();
  }
}
