package org.isoquake.workflow.model.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.ScriptSurvey;
import org.isoquake.engine.capture.Milestone;
import org.isoquake.engine.capture.ModelFacts;
import org.isoquake.engine.capture.Place;
import org.isoquake.input.Entry;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.structure.Building;
import org.isoquake.structure.Mode;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserScript;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** Compares a user's building, as its script leaves it, with what the study says of it. */
record ScriptValidation(UserBuilding building, ScriptSurvey survey, Entry entry) {
  private static final Pattern BUILDS =
      Pattern.compile("\\s*(?:\\w+\\.)?(rayleigh|modalDamping|element|mass|equalDOF)[ (]");

  /**
   * Notes what is doubtful at the entry.
   *
   * @throws ModelException if its results would mean nothing
   */
  ScriptValidation {
    for (UserBuilding.Floor floor : building.floors()) {
      for (int way : building.shakenFreedoms()) {
        if (held(survey, floor.node(), way)) {
          throw new ModelException(
              "node "
                  + floor.node()
                  + " of level "
                  + floor.number()
                  + " is a support, which cannot move along degree of freedom "
                  + way
                  + ". Give the node of the floor above each storey, and do not list the ground",
              "");
        }
      }
    }
    for (double[] mass : survey.numbers("mass")) {
      if (!(mass[1] > 0) && building.shakenFreedoms().contains((int) mass[0])) {
        throw new ModelException(
            "it has no mass along degree of freedom "
                + (int) mass[0]
                + ", which is a direction of excitation. Assign mass to its nodes in that"
                + " direction, or change 'direction'",
            "");
      }
    }
    for (int way : building.shakenFreedoms()) {
      if (survey.byTag("fixed").keySet().stream().noneMatch(node -> held(survey, node, way))
          && survey.numbers("modes").stream()
              .noneMatch(numbers -> numbers.length > 0 && numbers[0] > 1e-3)) {
        throw new ModelException(
            "no node is fixed along degree of freedom "
                + way
                + ", so the ground motion cannot excite the model. Fix its supports in that"
                + " direction, or change 'direction'",
            "");
      }
    }
    Iterator<double[]> widths = survey.numbers("columns").iterator();
    for (UserBuilding.Quantity quantity : building.options().quantities()) {
      for (int tag : quantity.ofNodes() ? List.<Integer>of() : quantity.tags()) {
        int width = (int) widths.next()[0];
        if (width < quantity.column()) {
          throw new ModelException(
              String.format(
                  "element %s gives %s for '%s', but the quantity %s asks for column %s",
                  tag,
                  Words.count(width, "number"),
                  quantity.response(),
                  quantity.name(),
                  quantity.column()),
              "");
        }
      }
    }
  }

  /** The degree of freedom that points up, from 1, unless the model is a line. */
  Optional<Integer> up() {
    return survey.numbers("up").stream().map(fact -> (int) fact[0]).findFirst();
  }

  DampingAccount damping() {
    return new DampingAccount(building, survey.model());
  }

  /** In kg. */
  double mass(int way) {
    return survey.byTag("mass").getOrDefault(way, new double[1])[0]
        * building.script().newton()
        / building.script().metre();
  }

  /** The sum of the vertical reactions, in N. */
  double reactions() {
    return survey.numbers("up").stream().mapToDouble(fact -> Math.abs(fact[1])).sum()
        * building.script().newton();
  }

  /** With each shape along the direction in which the floors move most. */
  List<Mode> modes() {
    int floors = building.floors().size();
    int ways = building.directions();
    List<Mode> modes = new ArrayList<>();
    for (double[] numbers : survey.numbers("modes")) {
      for (int at = 0; at < numbers.length; at += 1 + floors * ways) {
        int from = at + 1;
        double[] shape =
            IntStream.range(0, ways)
                .mapToObj(
                    way ->
                        IntStream.range(0, floors)
                            .mapToDouble(floor -> numbers[from + ways * floor + way])
                            .toArray())
                .max(Comparator.comparingDouble(StatUtils::sumSq))
                .orElseThrow();
        modes.add(new Mode(Math.sqrt(numbers[at]), Inspection.normalised(shape), Double.NaN));
      }
    }
    return modes.stream().allMatch(mode -> mode.period() < Double.POSITIVE_INFINITY)
        ? modes
        : List.of();
  }

  /** Notes what may be a mistake. */
  void question(Units units) {
    Display force = units.display("", Dimension.FORCE);
    double weight = Building.GRAVITY * mass(building.direction());
    if (reactions() > 1e-6 * weight && Math.abs(Math.log(weight / reactions())) > Math.log(4)) {
      entry.warning(
          "The total mass of the model corresponds to a weight of %s, but its reactions under"
              + " gravity add up to %s. Check 'units', and check that the masses are in units of"
              + " force times s2 per length.",
          force.write(weight), force.write(reactions()));
    }
    building
        .options()
        .vertical()
        .filter(way -> !(mass(way) > 0))
        .ifPresent(
            way ->
                entry.warning(
                    "The model has no vertical mass, so vertical excitation has no effect on it."));
    questionHeights(units.span(""));
    questionSupports();
    questionWhatIsLeftOut();
    damping().question(entry);
    if (ScriptSurroundings.drawsWithoutSeed(building.script().files())) {
      entry.warning(
          "The script seems to draw random numbers without a seed, so its model may differ from run"
              + " to run. Set a seed, or declare the random quantities under 'variables'.");
    }
    survey
        .model()
        .planeBeamWithMass()
        .ifPresent(
            beam ->
                entry.warning(
                    "The elasticBeamColumn at %s has the option -mass. In a plane model, OpenSees"
                        + " 3.8.0 applies twice the ground acceleration to that mass, so the"
                        + " responses are too large. Put the mass on the nodes instead.",
                    beam.place()));
    for (UserScript.Parameter parameter : building.script().parameters()) {
      survey.words("default").stream()
          .filter(words -> words.size() == 2 && words.get(0).equals(parameter.name()))
          .map(words -> NumberUtils.toDouble(words.get(1)))
          .filter(
              ratio ->
                  ratio != 0
                      && ratio != 1
                      && parameter.value() != 0
                      && !(Math.abs(Math.log(parameter.value() / ratio)) < Math.log(5)))
          .forEach(
              ratio ->
                  entry.warning(
                      "The script's own value of %s is %s, but the study passes %s in the model's"
                          + " units. Check the sign and the unit of this parameter.",
                      parameter.name(), Words.number(ratio), Words.number(parameter.value())));
    }
    survey
        .words("again")
        .forEach(
            words ->
                entry.warning(
                    "The script sets %s again at %s, after it has received the study's value.",
                    words.get(0), String.join(" ", words.subList(1, words.size()))));
    boolean later =
        building.script().files().stream()
            .anyMatch(
                file ->
                    Pattern.compile("(?m)^[^#\\n]*\\b(rayleigh|modalDamping)\\b")
                        .matcher(TextFiles.decode(file.content()))
                        .find());
    if (survey.model().damping().isEmpty()
        && (later
            || survey.ending().filter(end -> end.kind() == Milestone.Kind.PUSHOVER).isPresent())) {
      entry.warning(
          "The script has defined no Rayleigh or modal damping at the point where isoquake takes"
              + " over the model. If the building should have such damping, give the commands under"
              + " 'then'.");
    }
    List<double[]> rayleigh = survey.model().rayleighFactors();
    double omega = modes().stream().mapToDouble(Mode::frequency).findFirst().orElse(Double.NaN);
    double ratio =
        rayleigh.stream()
            .mapToDouble(
                factors -> factors[0] / (2 * omega) + StatUtils.sum(factors, 1, 3) * omega / 2)
            .max()
            .orElse(0);
    if (ratio > 0.2) {
      entry.warning(
          "The script's Rayleigh damping is %s of critical in the first mode. Check that the"
              + " script's eigenvalue analysis succeeded, and that the damping coefficients belong"
              + " to this model.",
          Words.percent(ratio));
    } else if (building.isolated() && rayleigh.stream().anyMatch(factors -> factors[0] > 0)) {
      entry.warning(
          "The script's Rayleigh damping has a mass-proportional term. This term also damps the"
              + " isolation layer, so the isolator displacement is underestimated.");
    }
  }

  private void questionHeights(Display span) {
    Map<Integer, double[]> nodes = survey.byTag("node");
    ToDoubleFunction<Integer> elevation =
        node ->
            building.script().metre()
                * Objects.requireNonNull(nodes.get(node))[up().orElseThrow() - 1];
    for (int level = 0; level < building.floors().size() && up().isPresent(); level++) {
      UserBuilding.Floor floor = building.floors().get(level);
      // On a slope, the first storey may stand on any of the supports.
      double rise =
          (level == 0 ? supports() : List.of(building.floors().get(level - 1).node()))
              .stream()
                  .map(
                      under ->
                          elevation.applyAsDouble(floor.node()) - elevation.applyAsDouble(under))
                  .min(Comparator.comparingDouble(height -> Math.abs(height - floor.height())))
                  .orElse(0.0);
      if (floor.height() > 0 && rise != 0 && Math.abs(rise / floor.height() - 1) > 0.1) {
        entry.warning(
            "The storey at level %s has a 'height' of %s, but its floor node is %s above the floor"
                + " or support below. Check the node tags, the heights and 'units'.",
            floor.number(), span.write(floor.height()), span.write(rise));
        return;
      }
    }
  }

  /** The nodes that are fixed along the excitation. */
  private List<Integer> supports() {
    return survey.byTag("fixed").entrySet().stream()
        .filter(entry -> ArrayUtils.contains(entry.getValue(), building.direction()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void questionSupports() {
    List<String> lacking =
        supports().stream()
            .filter(node -> !building.supports().isEmpty() && !building.supports().contains(node))
            .map(String::valueOf)
            .toList();
    if (!lacking.isEmpty()) {
      entry.warning(
          "The model's 'supports' omits %s that the script fixes in the direction of excitation"
              + " (%s), so base_shear does not include the reactions there.",
          Words.count(lacking.size(), "node"),
          StringUtils.abbreviate(String.join(", ", lacking), 40));
    }
  }

  private void questionWhatIsLeftOut() {
    boolean replaced =
        building.options().solver().stream().noneMatch(part -> part.startsWith("integrator"))
            && survey.words("solver").stream()
                .anyMatch(part -> part.get(0).equals("integrator") && !survey.model().sets(part));
    survey
        .model()
        .transientIntegrator()
        .filter(own -> replaced)
        .ifPresent(
            own ->
                entry.warning(
                    "The script's own time-history analysis uses the integrator %s, but isoquake"
                        + " uses Newmark's average acceleration method. To keep the script's"
                        + " integrator, give it under 'solver'.",
                    String.join(" ", own.words())));
    survey
        .ending()
        .filter(end -> end.kind() == Milestone.Kind.MOVING)
        .ifPresent(
            end ->
                entry.warning(
                    "The script gives a node a displacement or a velocity at %s, and was stopped"
                        + " there. Every run starts at rest, without that motion.",
                    end.place()));
    Optional<Place> stopped =
        survey
            .ending()
            .filter(end -> end.kind().timeHistory())
            .flatMap(end -> Place.of(end.place()));
    if (stopped.isPresent() && building.options().then().isEmpty()) {
      Place stop = stopped.get();
      building.script().files().stream()
          .filter(file -> ("/" + file.path()).endsWith("/" + stop.file()))
          .flatMap(file -> TextFiles.decode(file.content()).lines().skip(stop.line()))
          .map(BUILDS::matcher)
          .filter(Matcher::lookingAt)
          .findFirst()
          .ifPresent(
              late ->
                  entry.warning(
                      "The script has the command '%s' after line %s of %s, where it was stopped,"
                          + " so the model does not include that command. If it belongs to the"
                          + " building, give it under 'then'.",
                      late.group(1), stop.line(), stop.file()));
    }
  }

  /** Whether a node is fixed that way, or constrained to one that is. */
  private static boolean held(ScriptSurvey survey, int node, int way) {
    Map<Integer, double[]> fixed = survey.byTag("fixed");
    Stream<Integer> leaders =
        survey.model().ties().stream()
            .filter(tie -> tie.follower() == node && tie.freedom() == way)
            .map(ModelFacts.Tie::leader);
    return Stream.concat(Stream.of(node), leaders)
        .anyMatch(tag -> ArrayUtils.contains(fixed.get(tag), way));
  }
}
