package org.isoquake.law;

import java.util.List;
import java.util.Optional;
import org.isoquake.quantity.Dimension;
import org.jspecify.annotations.Nullable;

/** A rubber bearing whose lead core heats, or that is known by its geometry. */
public record Elastomer(
    double initialStiffness,
    double postYieldStiffness,
    double characteristicStrength,
    Optional<Core> core,
    Optional<LaminatedPad> pad)
    implements BearingLaw {
  /**
   * A lead core that heats (Kalpakidis and Constantinou 2009).
   *
   * @param steel the thickness of all the shims
   */
  public record Core(double diameter, double height, double steel) {
    /** In SI: lead's density and specific heat, and steel's conductivity and diffusivity. */
    public static final double DENSITY = 11_200;

    public static final double SPECIFIC_HEAT = 130;
    public static final double CONDUCTIVITY = 50;
    public static final double DIFFUSIVITY = 1.41e-5;
  }

  @Override
  public List<Spring> springs(int count, double weight) {
    return List.of(loaded(count, weight));
  }

  /**
   * The only element of OpenSees's that heats has the law of a bearing with a geometry, so a frame
   * takes that law too.
   */
  @Override
  public LawState bearingState(double gravityLoad) {
    return new State(loaded(1, gravityLoad));
  }

  @Override
  public void writeBearing(BearingSite site) {
    LaminatedPad shape = writeElement(site, site.tag, site.nodes, 1, site.verticalStiffness);
    // LeadRubberX's tangent is singular after a tiny move in two directions.
    site.heldUnderGravity = true;
    site.comment("This leaves the bearing with the rotational stiffness that the study gives it.");
    int bending = 3_000_000 + site.tag;
    int torsion = 4_000_000 + site.tag;
    site.add(
        "uniaxialMaterial Elastic",
        bending,
        site.rotationalStiffness
            - shape.compressionModulus() / 3 * shape.inertia() / shape.rubber());
    site.add(
        "uniaxialMaterial Elastic",
        torsion,
        site.rotationalStiffness - 2 * shape.shearModulus() * shape.inertia() / shape.rubber());
    site.add(
        "element zeroLength",
        20_000_000 + site.tag,
        site.nodes,
        "-mat",
        bending,
        bending,
        torsion,
        "-dir 4 5 6");
  }

  @Override
  public DataSheet bearingSheet() {
    DataSheet sheet =
        DataSheet.of(
                heats() ? "Lead-rubber with heating" : "Laminated rubber",
                Spring.equivalent(springs(1, 0)))
            .with("Diameter of the lead core", core.map(Core::diameter), Dimension.LENGTH)
            .with("Height of the lead core", core.map(Core::height), Dimension.LENGTH)
            .with("Total thickness of the shims", core.map(Core::steel), Dimension.LENGTH);
    return pad.map(geometry -> geometry.addTo(sheet)).orElse(sheet);
  }

  @Override
  public boolean heats() {
    return core.isPresent();
  }

  @Override
  public boolean needsSpatialElement() {
    return true;
  }

  @Override
  public boolean departsOnOpenSees() {
    return pad.isPresent() && core.isPresent();
  }

  @Override
  public BearingLaw times(Factors by) {
    return new Elastomer(
        by.stiffness() * initialStiffness,
        by.stiffness() * postYieldStiffness,
        by.strength() * characteristicStrength,
        core,
        pad.map(laminatedPad -> laminatedPad.stiffer(by.stiffness())));
  }

  private Loaded loaded(int count, double weight) {
    return new Loaded(this, count, pad.isPresent() ? weight : 0);
  }

  /**
   * Like bearings are one element, with as many times their moduli, strength, density and
   * conductivity. It gives the geometry that it used.
   */
  private LaminatedPad writeElement(
      OpenSeesCommands commands,
      int tag,
      List<Integer> nodes,
      int count,
      double verticalStiffness) {
    LaminatedPad shape =
        pad.orElseGet(
            () -> LaminatedPad.around(core.orElseThrow(), postYieldStiffness, verticalStiffness));
    commands.add("isoquake::requireUpstream");
    commands.comment(
        "Qd, Kd/K1, G, K, D1, D2, ts, tr, n; the axes; cavitation, cover and heat; and the five"
            + " flags");
    commands.add(
        "element LeadRubberX",
        tag,
        nodes,
        count * characteristicStrength,
        postYieldStiffness / initialStiffness,
        count * shape.shearModulus(),
        count * shape.bulkModulus(),
        shape.hole(),
        shape.diameter(),
        shape.shim(),
        shape.layer(),
        shape.layers(),
        "0 0 1 1 0 0",
        LaminatedPad.SOFTENING,
        LaminatedPad.MOST_DAMAGE,
        LaminatedPad.DAMAGE_RATE,
        "0.5 0.0 0.0",
        shape.cover(),
        count * Core.DENSITY,
        Core.SPECIFIC_HEAT,
        count * Core.CONDUCTIVITY,
        Core.DIFFUSIVITY,
        pad.isPresent() ? "1 1 1 1" : "0 0 0 0",
        core.isPresent() ? 1 : 0);
    return shape;
  }

  /** A group of them, with the load on them all. */
  private record Loaded(Elastomer bearing, int count, double load) implements Spring {
    @Override
    public double initialStiffness() {
      return postYieldStiffness() + count * (bearing.initialStiffness - bearing.postYieldStiffness);
    }

    @Override
    public double postYieldStiffness() {
      return count
          * bearing.postYieldStiffness
          * bearing.pad.map(pad -> 1 - Math.pow(load / count / pad.bucklingLoad(), 2)).orElse(1.0);
    }

    @Override
    public double characteristicStrength() {
      return count * bearing.characteristicStrength;
    }

    @Override
    public LawState springState() {
      return bearing.pad.isPresent()
          ? new State(this).atRest()
          : cold().heatedState(new LeadCore(bearing.core.orElseThrow()), count);
    }

    @Override
    public int openSeesFreedoms() {
      return bearing.pad.isPresent() ? 6 : 1;
    }

    @Override
    public void writeSpring(SpringSite site) {
      int tag = site.tag;
      if (bearing.pad.isPresent()) {
        site.comment("Its upper node moves with the floor, and is free to sink under the weight.");
        site.add("node", tag, "0.0 0.0 0.0");
        site.add("fix", tag, "0 1 0 1 1 1");
        site.add("equalDOF", site.above, tag, 1);
        site.add("timeSeries Constant", tag);
        site.add("pattern Plain", tag, tag, "{load", tag, "0.0 0.0", -load, "0.0 0.0 0.0}");
        bearing.writeElement(site, tag, List.of(site.below, tag), count, 0);
        site.heating = bearing.heats() ? SpringSite.Heating.BY_ELEMENT : SpringSite.Heating.NONE;
        return;
      }
      Core core = bearing.core.orElseThrow();
      double coreStiffness = initialStiffness() - postYieldStiffness();
      site.material("Elastic", postYieldStiffness());
      site.comment("The lead cores, whose strength is set after each step as they heat.");
      site.add(
          "uniaxialMaterial BoucWen", 3_000_000 + tag, 0.0, coreStiffness, cold().shapeArguments());
      site.add(
          "element zeroLength", tag, site.below, site.above, "-mat", 3_000_000 + tag, "-dir 1");
      site.add(
          "isoquake::followCore",
          tag,
          count,
          coreStiffness,
          core.diameter / 2,
          core.height,
          core.steel);
      site.heating = SpringSite.Heating.BY_SCRIPT;
    }

    /** Its loop before it heats. */
    private BoucWenLaw cold() {
      return new BoucWenLaw(initialStiffness(), postYieldStiffness(), characteristicStrength(), 2);
    }
  }

  /**
   * A rubber bearing by its geometry, after Kumar, Whittaker and Constantinou (2014), as OpenSees's
   * {@code LeadRubberX}.
   *
   * <p>F = Q z + KH u, with uy dz = du - z Σ z du (0.1 + 0.9 sign(z du)) by Euler's backward rule.
   * Q falls as the core heats, KH with the load, and the vertical stiffness with u; each lags a
   * step. Past 3GA of tension the rubber cavitates, and is the weaker for it.
   */
  private static final class State extends LawState {
    // The state, after u and z.
    private static final int SHEAR_LOSS = 4;
    private static final int VERTICAL_LOSS = 5;
    private static final int WIDEST = 6;
    private static final int DAMAGE = 7;

    private final int count;
    private final double rubber;
    private final double core;
    private final double coldStrength;

    private final @Nullable LaminatedPad pad;
    private final double bucklingLoad;
    private final double sway;
    private double strength;
    private double perYield;
    private double load;
    private double step;

    /** Without a geometry it only heats. */
    State(Loaded spring) {
      super(8, spring.bearing().core().map(LeadCore::new).orElse(null));
      Elastomer bearing = spring.bearing();
      count = spring.count();
      rubber = count * bearing.postYieldStiffness();
      core = count * bearing.initialStiffness() - rubber;
      coldStrength = spring.characteristicStrength();
      strength = coldStrength;
      perYield = core / strength;

      pad = bearing.pad().orElse(null);
      bucklingLoad = pad == null ? 0 : count * pad.bucklingLoad();
      sway = pad == null ? 0 : pad.sway();
      load = spring.load();
      committed[SHEAR_LOSS] = 1 - spring.postYieldStiffness() / rubber;
    }

    @Override
    public void follow(double x, double y, double rate, double dt) {
      double dx = (x - committed[0]) * perYield;
      double dy = (y - committed[1]) * perYield;
      double ex = committed[2] + dx;
      double ey = committed[3] + dy;
      double weightX = ex * dx > 0 ? 1 : -0.8;
      double weightY = ey * dy > 0 ? 1 : -0.8;
      double root = Math.sqrt(1 + 4 * (weightX * ex * dx + weightY * ey * dy));
      double both = 1 / (root * (1 + root));
      double kept = 2 * root * both;
      double lost = core * kept * kept * (1 + root) * both;
      double byX = lost * weightX * (ex + dx);
      double byY = lost * weightY * (ey + dy);
      double restoring = rubber * (1 - committed[SHEAR_LOSS]);
      trial[0] = x;
      trial[1] = y;
      trial[2] = kept * ex;
      trial[3] = kept * ey;
      fx = restoring * x + strength * trial[2];
      fy = restoring * y + strength * trial[3];
      kxx = restoring + core * kept - byX * ex;
      kyy = restoring + core * kept - byY * ey;
      kxy = -(byX * ey + byY * ex) / 2;
      step = dt;
    }

    @Override
    void carry(double compression) {
      load = compression;
    }

    @Override
    public double axialAt(double opening, double stiffness) {
      kzz = stiffness * (1 - committed[VERTICAL_LOSS]);
      trial[WIDEST] = committed[WIDEST];
      trial[DAMAGE] = committed[DAMAGE];
      if (pad == null || opening <= 0) {
        return kzz * opening;
      }
      double cavitation = count * pad.cavitation();
      double onset = cavitation / kzz;
      double weakened = cavitation * (1 - committed[DAMAGE]);
      if (kzz * opening <= weakened) {
        return kzz * opening;
      }
      double widest = Math.max(Math.max(onset, committed[WIDEST]), opening);
      double decay = Math.exp(-LaminatedPad.SOFTENING * (widest - onset));
      double highest = cavitation * (1 + (1 - decay) / (LaminatedPad.SOFTENING * pad.rubber()));
      if (opening < widest) {
        kzz = (highest - weakened) / (widest - weakened / kzz);
        return highest - kzz * (widest - opening);
      }
      trial[WIDEST] = opening;
      trial[DAMAGE] =
          LaminatedPad.MOST_DAMAGE
              * (1 - Math.exp(-LaminatedPad.DAMAGE_RATE * (opening - onset) / onset));
      kzz = cavitation / pad.rubber() * decay;
      return highest;
    }

    @Override
    public void commit() {
      if (lead != null && step > 0) {
        strength = coldStrength * lead.heat(strength / count * slip(), step);
        perYield = core / strength;
      }

      if (pad != null) {
        double square = trial[0] * trial[0] + trial[1] * trial[1];
        double ratio = load / (bucklingLoad * pad.overlap(Math.sqrt(square)));
        trial[SHEAR_LOSS] = ratio * ratio;
        trial[VERTICAL_LOSS] = sway * square / (1 + sway * square);
      }
      super.commit();
    }
  }
}
