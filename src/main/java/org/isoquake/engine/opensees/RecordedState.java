package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isoquake.engine.BearingLoops;
import org.isoquake.engine.BearingRecorder;
import org.isoquake.engine.Channels;
import org.isoquake.engine.ModelRecorder;
import org.isoquake.engine.ModelState;
import org.isoquake.engine.Run;
import org.isoquake.engine.StrainRecorder;
import org.isoquake.structure.fem.BearingLink;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.RecordedBearing;

/** A finite-element model's state after each step, from the rows of its recorder files. */
final class RecordedState implements ModelState {
  final List<Integer> followed;
  final List<RecordedBearing> heated;

  /**
   * The recorded links of each bearing. Links share the axial force equally, so the first is enough
   * unless the shears are wanted.
   */
  final List<List<BearingLink>> links;

  private final FiniteElementModel model;
  private final Run run;
  private final int directions;
  private final int movements;

  // The first column of each node and of each bearing, or -1.
  private final int[] moved;
  private final int[] accelerated;
  private final int[] forced;

  private Map<String, double[]> rows = Map.of();
  private double[] displacements = new double[0];
  private double[] accelerations = new double[0];

  RecordedState(FiniteElementModel model, Run run) {
    this.model = model;
    this.run = run;
    directions = model.directions();
    movements = directions + (BearingRecorder.needsVertical(model, run) ? 1 : 0);
    followed = ModelRecorder.followed(model, run);
    heated =
        model.bearings().stream().filter(recorded -> recorded.bearing().law().heats()).toList();
    links =
        model.bearings().stream()
            .map(
                bearing ->
                    BearingLoops.wanted(run) ? bearing.links() : bearing.links().subList(0, 1))
            .toList();
    moved = columns(followed, 1, movements);
    accelerated = columns(model.floorNodes(), 0, directions);
    forced = new int[links.size() + 1];
    for (int b = 0; b < links.size(); b++) {
      forced[b + 1] =
          forced[b]
              + 2
                  * freedoms(b)
                  * links.get(b).stream().mapToInt(link -> link.elements().size()).sum();
    }
  }

  Channels read(Recorders recorders) throws IOException {
    Map<String, Integer> widths = new LinkedHashMap<>();
    widths.put("displacement", 1 + followed.size() * movements);
    widths.put("acceleration", model.floorNodes().size() * directions);
    widths.put("bearing-force", forced[links.size()]);
    heated.forEach(
        bearing ->
            widths.put("core-" + bearing.links().get(0).tag(), TemplateScript.CORE_PARAMETERS));
    for (int section = 1; section <= StrainRecorder.SECTIONS; section++) {
      widths.put(
          "section-" + section, 2 * directions * StrainRecorder.recordedMembers(model, run).size());
    }
    widths.values().removeIf(width -> width == 0);
    ModelRecorder recorder = new ModelRecorder(model, run);
    recorders.eachStep(
        widths,
        step -> {
          rows = step;
          displacements = row("displacement");
          accelerations = row("acceleration");
          recorder.step(displacements[0], this);
        });
    return recorder.finish();
  }

  @Override
  public double displacement(int node, int direction) {
    return moved[node] < 0 ? 0 : displacements[moved[node] + Math.min(direction, directions)];
  }

  @Override
  public double acceleration(int node, int direction) {
    return accelerations[accelerated[node] + direction];
  }

  /**
   * An element gives the forces on its first node, and then those on its second. In a plane model,
   * one in space has x as its y.
   */
  @Override
  public double bearingForce(int bearing, int direction) {
    int freedoms = freedoms(bearing);
    int column = model.spatial() ? direction : direction / 2 + (freedoms == 6 ? 1 : 0);
    double sum = 0;
    int at = forced[bearing];
    for (BearingLink link : links.get(bearing)) {
      for (int element = link.elements().size(); element > 0; element--) {
        sum += row("bearing-force")[at + (link.inverted() ? 0 : freedoms) + column];
        at += 2 * freedoms;
      }
    }
    return sum * model.bearings().get(bearing).links().size() / links.get(bearing).size();
  }

  @Override
  public double coreTemperature(int bearing) {
    return row("core-" + links.get(bearing).get(0).tag())[TemplateScript.CORE_TEMPERATURE];
  }

  /**
   * A section gives its stretch and its curvature about z, and in space that about y and its twist.
   */
  @Override
  public double sectionStrain(int member, int section, int part) {
    return part > directions
        ? 0
        : (part == 1 ? -1 : 1) * row("section-" + (section + 1))[2 * directions * member + part];
  }

  private double[] row(String file) {
    return Objects.requireNonNull(rows.get(file));
  }

  private int freedoms(int bearing) {
    return model.spatial() || model.bearings().get(bearing).bearing().law().needsSpatialElement()
        ? 6
        : 3;
  }

  private int[] columns(List<Integer> recorded, int first, int width) {
    int[] columns = new int[model.nodes().size()];
    Arrays.fill(columns, -1);
    for (int i = 0; i < recorded.size(); i++) {
      columns[recorded.get(i)] = first + i * width;
    }
    return columns;
  }
}
