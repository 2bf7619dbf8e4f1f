package org.isoquake.workflow.setup;

import java.util.Comparator;
import java.util.Optional;
import org.isoquake.structure.Extras;
import org.isoquake.text.Words;

/** The study's own building, or another that is derived from it. */
public record Variant(Form form, Optional<DesignCase> designCase) implements Comparable<Variant> {
  public static final Variant OWN = of(Form.OWN);
  public static final Variant FIXED_BASE = of(Form.FIXED_BASE);
  public static final Variant BARE = of(Form.BARE);
  public static final Variant LOWER = of(Form.LOWER);
  public static final Variant UPPER = of(Form.UPPER);

  private static final Comparator<Variant> ORDER =
      Comparator.comparing(Variant::form)
          .thenComparing(variant -> variant.designCase.isPresent())
          .thenComparingDouble(variant -> variant.designCase.map(DesignCase::shiftX).orElse(0.0))
          .thenComparingDouble(variant -> variant.designCase.map(DesignCase::shiftY).orElse(0.0));

  /**
   * The building as the study gives it, its fixed-base counterpart, a shear building without its
   * tuned masses, or the building with its bearings at a bound.
   */
  public enum Form {
    OWN,
    FIXED_BASE,
    BARE,
    LOWER,
    UPPER
  }

  /**
   * What a design check changes.
   *
   * @param shiftX how far every floor's mass is moved along x, as a fraction of the plan's length
   * @param extras what its runs measure besides the study's responses
   */
  public record DesignCase(double shiftX, double shiftY, Extras extras) {
    /** For example "mass at +5% x". It is empty if the mass is not moved. */
    public String position() {
      double shift = shiftX + shiftY;
      return shift == 0
          ? ""
          : "mass at "
              + (shift > 0 ? "+" : "")
              + Words.percent(shift)
              + (shiftX != 0 ? " x" : " y");
    }
  }

  private static Variant of(Form form) {
    return new Variant(form, Optional.empty());
  }

  public Variant in(DesignCase checked) {
    return new Variant(form, Optional.of(checked));
  }

  /** The same building outside the design check. */
  public Variant plain() {
    return designCase.isEmpty() ? this : of(form);
  }

  /** Its set of bearing properties in a table: lower, nominal or upper. */
  public String properties() {
    return form == Form.OWN ? "nominal" : Words.hyphenated(form);
  }

  @Override
  public int compareTo(Variant other) {
    return ORDER.compare(this, other);
  }
}
