package org.isoquake.workflow.model.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isoquake.report.Display;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Plan;
import org.isoquake.structure.fem.Centres;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Vector3;

/** A frame's plans for the console. */
record PlanSketch(FrameDrawings drawings) {
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  /** The plans in letters, with y upward, and what the letters stand for. */
  List<String> lines(double[] bearingLoads) {
    Frame frame = drawings.frame();
    FiniteElementModel mesh = drawings.mesh();
    List<String> legend = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (List<Integer> alike : drawings.runs()) {
      int level = alike.get(0);
      FrameLevel frameLevel = frame.levels().get(level);
      List<Plan.Crossing> columns = frame.planOf(level).columns();
      Centres centres = Centres.of(mesh, mesh.floors().get(level), bearingLoads);
      lines.add(
          FrameDrawings.title(alike)
              + (frame.plan().spatial()
                  ? ": centre of the supported mass "
                      + place(centres.mass())
                      + ", centre of stiffness "
                      + place(centres.stiffness())
                  : ":"));
      for (int j = frame.plan().baysY().size(); j >= 0; j--) {
        StringBuilder row = new StringBuilder("   ");
        for (int i = 0; i <= frame.plan().baysX().size(); i++) {
          Plan.Crossing at = new Plan.Crossing(i, j);
          int column = columns.indexOf(at);
          String name =
              column < 0
                  ? ""
                  : frameLevel instanceof FrameLevel.Storey storey
                      ? drawings.name(storey.column(at))
                      : "bearing: "
                          + frame.bearings().get(column).bearing().law().describe(drawings.units());
          if (column >= 0 && !legend.contains(name)) {
            legend.add(name);
          }
          row.append(' ')
              .append(column < 0 ? '.' : LETTERS.charAt(legend.indexOf(name) % LETTERS.length()))
              .append(' ');
        }
        lines.add(row.toString().stripTrailing());
      }
    }
    IntStream.range(0, legend.size())
        .forEach(
            n -> lines.add("  " + LETTERS.charAt(n % LETTERS.length()) + " is " + legend.get(n)));
    return lines;
  }

  private String place(Vector3 at) {
    Display span = drawings.units().span("");
    return String.format(
        Locale.ROOT, "(%.2f, %.2f) %s", span.of(at.x()), span.of(at.y()), span.unit());
  }
}
