package org.isoquake.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.isoquake.response.ChannelKind;
import org.isoquake.structure.UserBuilding;

/**
 * Emits the channels of a user's building from its recorders, whose first rows are where gravity
 * left it. The displacements are those of the floors, of both ends of each isolator, and of the
 * nodes below storeys.
 */
public final class UserBuildingRecorder {
  private final Run run;
  private final UserBuilding building;
  private final RecordedRows recorders;
  private final int count;
  private final int ways;
  private final double metre;
  private final int width;
  private final double[] start;

  /** For each level, the recorded node from which its drift is measured; -1 is the ground. */
  private final int[] bases;

  /** For each isolator, 1 if its second node is the upper one, and -1 otherwise. */
  private final double[] senses;

  /** Reads the recorders of this run. */
  public UserBuildingRecorder(Run run, RecordedRows recorders) throws IOException {
    this.run = run;
    building = (UserBuilding) run.building();
    this.recorders = recorders;
    count = building.floors().size();
    ways = building.directions();
    metre = building.script().metre();
    int nodes = count + 2 * building.isolators().size();
    bases = new int[count];
    for (int level = 0; level < count; level++) {
      bases[level] = building.floors().get(level).nodeBelow().isPresent() ? nodes++ : level - 1;
    }
    width = 1 + ways * nodes;
    start = recorders.row("displacement", width);
    senses = new double[building.isolators().size()];
    if (run.traced()) {
      orient();
    }
    Arrays.setAll(senses, b -> senses[b] < 0 ? -1 : 1);
  }

  /**
   * OpenSees leaves the order of an element's nodes free, and they may lie at one point. The upper
   * one is the one that moves with the floor.
   */
  private void orient() throws IOException {
    recorders.eachStep(
        Map.of("displacement", width),
        rows -> {
          double[] row = Objects.requireNonNull(rows.get("displacement"));
          for (int level = 0, b = 0; level < count; level++) {
            for (int last = b + building.floors().get(level).isolators().size(); b < last; b++) {
              for (int way = 0; way < ways; way++) {
                senses[b] +=
                    across(row, bases[level], level, way)
                        * across(row, count + 2 * b, count + 2 * b + 1, way);
              }
            }
          }
        });
  }

  /** The name of the envelope of a quantity at one node or element. */
  public static String file(int quantity, int tag) {
    return "quantity-" + (quantity + 1) + "-" + tag;
  }

  /**
   * The elements whose forces a run records: the isolators, if the study names each by its element.
   */
  public static List<Integer> loopedElements(Run run) {
    List<UserBuilding.Isolator> isolators = ((UserBuilding) run.building()).isolators();
    return BearingLoops.wanted(run)
            && isolators.stream().allMatch(isolator -> isolator.tags().size() == 1)
        ? isolators.stream().map(isolator -> isolator.tags().get(0)).toList()
        : List.of();
  }

  /** All the channels of the run. */
  public Channels read() throws IOException {
    Channels channels = new Channels(run, List.of());
    Map<String, Integer> widths =
        new HashMap<>(Map.of("displacement", width, "acceleration", ways * count));
    if (!building.supports().isEmpty()) {
      widths.put("reaction", ways * building.supports().size());
    }
    List<String> forces = new ArrayList<>();
    int lastFreedom = Collections.max(building.shakenFreedoms());
    for (int tag : loopedElements(run)) {
      if (recorders.has("bearing-" + tag)
          && recorders.row("bearing-" + tag, RecordedRows.ANY_WIDTH).length >= 2 * lastFreedom) {
        forces.add("bearing-" + tag);
      }
    }
    // The energy of only some bearings would mislead.
    List<String> looped = forces.size() == building.isolators().size() ? forces : List.of();
    looped.forEach(file -> widths.put(file, RecordedRows.ANY_WIDTH));
    BearingLoops loops = new BearingLoops(channels, looped.size());
    FloorRecorder floors =
        new FloorRecorder(
            run,
            channels,
            building.floors().stream()
                .map(floor -> new FloorRecorder.Mass(floor.number(), floor.height() == 0, 0, 0, 0))
                .toList());
    recorders.eachStep(
        widths,
        rows -> {
          double[] row = Objects.requireNonNull(rows.get("displacement"));
          channels.step(row[0] - start[0]);
          emitDeformations(channels, row);
          for (int b = 0; b < looped.size(); b++) {
            double[] force = Objects.requireNonNull(rows.get(looped.get(b)));
            loops.add(
                b,
                senses[b] * endForce(force, 0),
                senses[b] * endForce(force, 1),
                bearing(row, b, 0),
                bearing(row, b, 1));
          }
          double[][] accelerations =
              emitAccelerations(channels, Objects.requireNonNull(rows.get("acceleration")));
          double[] reactions = rows.get("reaction");
          double[] shear =
              reactions == null
                  ? new double[0]
                  : new double[] {-shear(reactions, 0), -shear(reactions, 1)};
          if (reactions != null) {
            channels
                .open(ChannelKind.BASE_SHEAR, 0)
                .add(shear[0], shear[1], Math.hypot(shear[0], shear[1]));
            if (building.floors().get(0).height() == 0) {
              channels
                  .open(ChannelKind.ISOLATOR_SHEAR, building.floors().get(0).number())
                  .add(shear[0], shear[1]);
            }
          }
          floors
              .roof()
              .add(
                  moved(row, count - 1, 0),
                  moved(row, count - 1, 1),
                  Math.hypot(moved(row, count - 1, 0), moved(row, count - 1, 1)));
          floors.step(row[0] - start[0], accelerations, shear);
        });
    for (int q = 0; q < building.options().quantities().size(); q++) {
      channels.open(ChannelKind.OUTPUT, q + 1).add(quantity(q));
    }
    return channels;
  }

  private void emitDeformations(Channels channels, double[] row) {
    for (int level = 0, b = 0; level < count; level++) {
      UserBuilding.Floor floor = building.floors().get(level);
      boolean byFloors = floor.isolators().isEmpty();
      double x = byFloors ? across(row, bases[level], level, 0) : 0;
      double y = byFloors ? across(row, bases[level], level, 1) : 0;
      double largest = Math.sqrt(x * x + y * y);
      for (int last = b + floor.isolators().size(); b < last; b++) {
        double resultant = Math.hypot(bearing(row, b, 0), bearing(row, b, 1));
        channels
            .open(ChannelKind.BEARING_DISPLACEMENT, b + 1)
            .add(bearing(row, b, 0), bearing(row, b, 1), resultant);
        x = ModelRecorder.farther(x, bearing(row, b, 0));
        y = ModelRecorder.farther(y, bearing(row, b, 1));
        largest = Math.max(largest, resultant);
      }
      if (floor.height() > 0) {
        channels
            .open(ChannelKind.DRIFT, floor.number())
            .add(
                x / floor.height(),
                y / floor.height(),
                Math.max(Math.abs(x), Math.abs(y)) / floor.height());
      } else {
        channels.open(ChannelKind.ISOLATOR_DISPLACEMENT, floor.number()).add(x, y, largest);
      }
    }
  }

  /** It gives them in SI, along x and y. */
  private double[][] emitAccelerations(Channels channels, double[] row) {
    double[][] accelerations = new double[2][count];
    for (int level = 0; level < count; level++) {
      double x = row[ways * level];
      double y = ways == 1 ? 0 : row[2 * level + 1];
      accelerations[0][level] = metre * x;
      accelerations[1][level] = metre * y;
      channels
          .open(ChannelKind.ACCELERATION, building.floors().get(level).number())
          .add(metre * x, metre * y, metre * Math.hypot(x, y));
    }
    return accelerations;
  }

  /** An element gives the forces on its first node, and then those on its second. */
  private double endForce(double[] forces, int way) {
    return way >= ways
        ? 0
        : building.script().newton()
            * forces[forces.length / 2 + building.shakenFreedoms().get(way) - 1];
  }

  private double bearing(double[] row, int bearing, int way) {
    return senses[bearing] * across(row, count + 2 * bearing, count + 2 * bearing + 1, way);
  }

  private double quantity(int place) throws IOException {
    UserBuilding.Quantity quantity = building.options().quantities().get(place);
    int row = List.of("least", "greatest", "peak").indexOf(quantity.statistic());
    DoubleStream.Builder values = DoubleStream.builder();
    for (int tag : quantity.tags()) {
      double[] envelope = recorders.envelope(file(place, tag), RecordedRows.ANY_WIDTH)[row];
      values.add(quantity.unit() * envelope[quantity.ofNodes() ? 0 : quantity.column() - 1]);
    }
    return values.build().reduce(row == 0 ? Math::min : Math::max).orElseThrow();
  }

  private double shear(double[] reactions, int way) {
    double sum = 0;
    for (int i = way; way < ways && i < reactions.length; i += ways) {
      sum += reactions[i];
    }
    return building.script().newton() * sum;
  }

  /** In m, between two of the recorded nodes; -1 is the ground. */
  private double across(double[] row, int lower, int upper, int way) {
    return moved(row, upper, way) - moved(row, lower, way);
  }

  private double moved(double[] row, int node, int way) {
    return node < 0 || way >= ways
        ? 0
        : metre * (row[1 + ways * node + way] - start[1 + ways * node + way]);
  }
}
