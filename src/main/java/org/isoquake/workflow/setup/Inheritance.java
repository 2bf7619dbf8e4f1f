package org.isoquake.workflow.setup;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.input.StudyFile;
import org.isoquake.probability.Point;
import org.isoquake.workflow.model.Model;

/**
 * How an alternative isolation system relates to the study's own. Whatever it inherits was checked
 * for the study's own system, so what it cannot have is left out and is not an error.
 */
public final class Inheritance {
  private final Setup parent;
  private final String name;
  private final boolean fixedBase;
  private final Set<String> ownLimits;
  private final Set<String> omissions = new LinkedHashSet<>();

  /** The limits of {@code ownLimits} are given by the alternative itself. */
  public Inheritance(Setup parent, String name, boolean fixedBase, Set<String> ownLimits) {
    this.parent = parent;
    this.name = name;
    this.fixedBase = fixedBase;
    this.ownLimits = ownLimits;
  }

  /** The setup of the study's own system. */
  public Setup parent() {
    return parent;
  }

  /** The name of the alternative. */
  public String name() {
    return name;
  }

  /** The alternative's form of a model that was read from the study. */
  public Model adapt(Model model) {
    return fixedBase ? model.fixedBase() : model;
  }

  /** Whether the alternative is the fixed-base counterpart. */
  public boolean fixedBase() {
    return fixedBase;
  }

  /** Notes something that does not apply, such as "the limit “moat”". */
  public void omit(String what) {
    omissions.add(what);
  }

  /** The responses, limits and analyses that do not apply, as a sentence names them. */
  public List<String> omissions() {
    return List.copyOf(omissions);
  }

  boolean inheritsLimit(String limit) {
    return !ownLimits.contains(limit);
  }

  /**
   * Tells both files which variables and design values serve only the other. The file of a
   * fixed-base counterpart still has the bearings, so a design value is tried on its building.
   */
  void shareNames(Setup alternative) {
    StudyFile file = alternative.file();
    for (String variable : file.variables().keySet()) {
      if (!file.uses(variable)) {
        file.leaveToOtherSystems(variable);
      } else if (!parent.file().uses(variable)) {
        parent.file().leaveToOtherSystems(variable);
      }
    }
    for (DesignValue value : fixedBase ? alternative.design() : List.<DesignValue>of()) {
      double given = file.design().get(value.name());
      double step = 0.01 * (value.upper() - value.lower());
      Point moved =
          new Point(
              List.of(value.name()), given + step > value.upper() ? given - step : given + step);
      if (alternative.modelFails(
          model ->
              !model.at(alternative.space().median().and(moved)).equals(alternative.median()))) {
        file.leaveToOtherSystems(value.name());
      }
    }
  }
}
