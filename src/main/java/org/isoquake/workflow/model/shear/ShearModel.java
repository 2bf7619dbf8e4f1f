package org.isoquake.workflow.model.shear;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.input.Kind;
import org.isoquake.probability.Point;
import org.isoquake.report.Units;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.model.ModelSummary;

/** A model of {@code type: shear}. */
public record ShearModel(Function<Point, ShearBuilding> building, boolean lacksDevice)
    implements Model {
  public static final Kind<Model> KIND = new Kind<>("shear", ShearReader.KEYS, ShearReader::read);

  @Override
  public ShearBuilding at(Point point) {
    return building.apply(point);
  }

  @Override
  public ModelSummary summarise(
      Point point, Supplier<Optional<StaticAnalyses>> statics, Units units, List<Limit> limits) {
    return new ShearChapter(at(point), units).summarise();
  }

  @Override
  public Optional<ShearBuilding> chain(Point point) {
    return Optional.of(at(point)).filter(ShearBuilding::bilinear);
  }

  @Override
  public Optional<String> switchedOff(String response) {
    return Optional.of("a 'mass_ratio' of 0 leaves its tuned mass out")
        .filter(why -> lacksDevice && response.matches("stroke(_.+)?"));
  }

  @Override
  public Map<String, BearingGroup> bearings(Point point) {
    return ShearChapter.named(at(point));
  }

  @Override
  public ShearModel fixedBase() {
    return new ShearModel(building.andThen(ShearBuilding::fixedBase), lacksDevice);
  }
}
