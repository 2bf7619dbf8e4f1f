package org.isoquake.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.UnitWriter;

/**
 * A rubber bearing with further terms in parallel with its basic law.
 *
 * @param basic gives the axial and the rotational behaviour too
 * @param viscosity the coefficient of a linear dashpot, or zero
 */
public record ExtendedRubber(
    BearingLaw basic, Optional<GrantLaw> grant, Optional<Stiffening> stiffening, double viscosity)
    implements BearingLaw {
  private static final int TERM_TAGS = 10_000_000;

  /** A law with these terms added, which is the law itself if there are none. */
  public static BearingLaw of(BearingLaw law, Optional<Stiffening> stiffening, double viscosity) {
    if (stiffening.isEmpty() && viscosity == 0) {
      return law;
    }
    return law instanceof ExtendedRubber rubber
        ? new ExtendedRubber(rubber.basic, rubber.grant, stiffening, viscosity)
        : new ExtendedRubber(law, Optional.empty(), stiffening, viscosity);
  }

  /**
   * High-damping rubber with a stiffness beside it that neither scragging nor the Mullins effect
   * reduces.
   */
  public static ExtendedRubber highDamping(GrantLaw grant, double permanentStiffness) {
    return new ExtendedRubber(
        new LinearLaw(permanentStiffness), Optional.of(grant), Optional.empty(), 0);
  }

  /** The same terms beside another basic law. */
  public ExtendedRubber on(BearingLaw other) {
    return new ExtendedRubber(other, grant, stiffening, viscosity);
  }

  /** The post-yield stiffness of the basic law without a load. */
  public double basicStiffness() {
    return Spring.equivalent(basic.springs(1, 0)).postYieldStiffness();
  }

  private List<RubberTerm> terms() {
    List<RubberTerm> terms = new ArrayList<>();
    grant.ifPresent(terms::add);
    stiffening.ifPresent(terms::add);
    if (viscosity > 0) {
      terms.add(new Dashpot(viscosity));
    }
    return terms;
  }

  @Override
  public List<Spring> springs(int count, double weight) {
    return Stream.<Spring>concat(
            basic.springs(count, weight).stream(), terms().stream().map(term -> term.of(count)))
        .toList();
  }

  @Override
  public LawState bearingState(double gravityLoad) {
    return new State(
        basic.bearingState(gravityLoad),
        terms().stream().map(Spring::springState).toArray(LawState[]::new));
  }

  @Override
  public void writeBearing(BearingSite site) {
    basic.writeBearing(site);
    List<Integer> tags = elements(site.tag);
    List<RubberTerm> terms = terms();
    for (int i = 0; i < terms.size(); i++) {
      terms.get(i).writeBeside(site, tags.get(i + 1));
    }
  }

  @Override
  public List<Integer> elements(int tag) {
    return IntStream.rangeClosed(0, terms().size())
        .mapToObj(i -> i == 0 ? tag : tag + (2 + i) * TERM_TAGS)
        .toList();
  }

  /**
   * The viscosity dissipates energy as a lead core does, and so takes the factor on the strength.
   */
  @Override
  public BearingLaw times(Factors by) {
    return new ExtendedRubber(
        basic.times(by),
        grant.map(law -> law.times(by.stiffness(), by.strength())),
        stiffening.map(term -> new Stiffening(term.onset(), by.stiffness() * term.stiffness())),
        by.strength() * viscosity);
  }

  @Override
  public String describe(UnitWriter units) {
    return grant
            .map(law -> "High-damping rubber, b1 " + units.write(law.b1(), Dimension.FORCE))
            .orElseGet(() -> basic.describe(units))
        + (stiffening.isPresent() ? ", stiffening" : "")
        + (viscosity > 0 ? ", viscous" : "");
  }

  @Override
  public DataSheet bearingSheet() {
    return grant
        .map(law -> law.sheet().with("Permanent stiffness", basicStiffness(), Dimension.STIFFNESS))
        .orElseGet(basic::bearingSheet)
        .with(
            "Displacement at which it stiffens",
            stiffening.map(Stiffening::onset),
            Dimension.LENGTH)
        .with(
            "Stiffness that is added there",
            stiffening.map(Stiffening::stiffness),
            Dimension.STIFFNESS)
        .with("Viscous coefficient", viscosity > 0 ? viscosity : Double.NaN, Dimension.VISCOSITY);
  }

  /** A shear model takes the viscosity into the dashpot of its level. */
  @Override
  public boolean bilinear() {
    return basic.bilinear() && grant.isEmpty() && stiffening.isEmpty();
  }

  @Override
  public boolean heats() {
    return basic.heats();
  }

  @Override
  public Optional<LaminatedPad> pad() {
    return basic.pad();
  }

  @Override
  public boolean needsSpatialElement() {
    return grant.isPresent() || basic.needsSpatialElement();
  }

  @Override
  public boolean departsOnOpenSees() {
    return basic.departsOnOpenSees();
  }

  /** The state in a frame, which adds the shears of the terms to those of the basic law. */
  private static final class State extends LawState {
    private final LawState basic;
    private final LawState[] terms;

    State(LawState basic, LawState[] terms) {
      super(0, basic.lead);
      this.basic = basic;
      this.terms = terms;
    }

    @Override
    public void follow(double x, double y, double rate, double dt) {
      basic.follow(x, y, rate, dt);
      for (LawState term : terms) {
        term.follow(x, y, rate, dt);
      }
      sum();
    }

    @Override
    public void follow(BearingMotion motion, double verticalStiffness) {
      basic.follow(motion, verticalStiffness);
      for (LawState term : terms) {
        term.follow(motion, 0);
      }
      axial = basic.axial;
      kzz = basic.kzz;
      sum();
    }

    private void sum() {
      fx = basic.fx;
      fy = basic.fy;
      kxx = basic.kxx;
      kxy = basic.kxy;
      kyy = basic.kyy;
      for (LawState term : terms) {
        fx += term.fx;
        fy += term.fy;
        kxx += term.kxx;
        kxy += term.kxy;
        kyy += term.kyy;
      }
    }

    @Override
    public double axialAt(double opening, double stiffness) {
      return basic.axialAt(opening, stiffness);
    }

    @Override
    public void commit() {
      basic.commit();
      for (LawState term : terms) {
        term.commit();
      }
    }

    @Override
    public List<double[]> states() {
      return Stream.concat(Stream.of(basic), Stream.of(terms)).map(LawState::state).toList();
    }
  }
}
