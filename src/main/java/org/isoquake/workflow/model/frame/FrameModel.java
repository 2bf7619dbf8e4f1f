package org.isoquake.workflow.model.frame;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.input.Kind;
import org.isoquake.probability.Point;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Frame;
import org.isoquake.structure.Language;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.Plan;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.model.ModelSummary;

/**
 * A model of {@code type: frame}.
 *
 * @param names what the study calls each section
 */
public record FrameModel(
    Plan plan, Function<Point, Frame> building, Function<Point, Map<MemberSection, String>> names)
    implements Model {
  public static final Kind<Model> KIND =
      new Kind<>("frame", FrameReader.KEYS, model -> new FrameReader(model).read());

  @Override
  public Frame at(Point point) {
    return building.apply(point);
  }

  @Override
  public ModelSummary summarise(
      Point point, Supplier<Optional<StaticAnalyses>> statics, Units units, List<Limit> limits)
      throws IOException {
    Frame frame = at(point);
    FrameChapter chapter = new FrameChapter(frame, names.apply(point), units);
    Optional<StaticAnalyses> engine = statics.get();
    if (engine.isEmpty()) {
      return ModelSummary.untried(chapter.outline(), Language.TCL);
    }
    Inspection state = engine.get().inspect(frame);
    return chapter.summarise(
        state,
        frame.isolated() ? Optional.of(engine.get().inspect(frame.fixedBase())) : Optional.empty(),
        limits);
  }

  @Override
  public boolean lifts(Point point, Demand demand) {
    return demand.kind() == ResponseKind.BEARING_TENSION
        && at(point).bearings().get(demand.number() - 1).bearing().law().slides();
  }

  @Override
  public boolean linearInTension(Point point, Demand demand) {
    return demand.kind() == ResponseKind.BEARING_TENSION
        && Double.isInfinite(
            at(point).bearings().get(demand.number() - 1).bearing().tensionCapacity());
  }

  @Override
  public boolean vertical() {
    return true;
  }

  /** The one of each kind with the most weight over it. */
  @Override
  public Map<String, BearingGroup> bearings(Point point) {
    Frame frame = at(point);
    return FrameChapter.heaviest(frame, frame.isolated() ? frame.carried() : new double[0]);
  }

  @Override
  public Optional<Plot> yielding(
      Point point, boolean fixedBase, String title, double[] ratios, Units units) {
    return Optional.of(
        new FrameDrawings(fixedBase ? at(point).fixedBase() : at(point), names.apply(point), units)
            .yielding(title, ratios));
  }

  @Override
  public int components() {
    return plan.spatial() ? 2 : 1;
  }

  @Override
  public Optional<Simplifier> simplifier(Point point) {
    return Optional.of(statics -> EquivalentShear.of(at(point), statics));
  }

  @Override
  public FrameModel fixedBase() {
    return new FrameModel(plan, building.andThen(Frame::fixedBase), names);
  }
}
