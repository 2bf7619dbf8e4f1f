package org.isoquake.law;

import java.util.List;
import java.util.Optional;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.UnitWriter;
import org.isoquake.text.Words;

/**
 * A single friction pendulum, or with an infinite radius a flat slider (Zayas, Low and Mahin 1990).
 *
 * @param smoothness in a shear model, the exponent of a Bouc-Wen law that rounds the corners of its
 *     loop
 */
public record Pendulum(
    double radius, FrictionLaw friction, double yieldDisplacement, Optional<Double> smoothness)
    implements BearingLaw {
  /** One whose loop has sharp corners. */
  public Pendulum(double radius, FrictionLaw friction, double yieldDisplacement) {
    this(radius, friction, yieldDisplacement, Optional.empty());
  }

  @Override
  public List<Spring> springs(int count, double weight) {
    double restoring = weight / radius;
    double strength = friction.fast() * weight;
    if (friction.rate() != 0) {
      return List.of(
          new LinearLaw(restoring),
          new Friction(
              weight,
              new FrictionLaw(friction.slow(), friction.fastUnder(weight), friction.rate(), 0, 0),
              strength / yieldDisplacement));
    }
    double initial = restoring + strength / yieldDisplacement;
    return List.of(
        smoothness.isPresent()
            ? new BoucWenLaw(initial, restoring, strength, smoothness.get())
            : new BilinearLaw(initial, restoring, strength));
  }

  @Override
  public LawState bearingState(double gravityLoad) {
    return new State(radius, friction, stickingStiffness(gravityLoad));
  }

  @Override
  public void writeBearing(BearingSite site) {
    friction.write(site, site.tag);
    boolean flat = Double.isInfinite(radius);
    site.add(
        "element",
        flat ? "flatSliderBearing" : "singleFPBearing",
        site.tag,
        site.nodes,
        site.tag,
        flat ? List.of() : radius,
        stickingStiffness(site.gravityLoad),
        site.options,
        "-iter 100 1e-6");
  }

  @Override
  public BearingLaw times(Factors by) {
    return new Pendulum(radius, friction.times(by.friction()), yieldDisplacement, smoothness);
  }

  @Override
  public String describe(UnitWriter units) {
    return (Double.isInfinite(radius) ? "Slider" : "Pendulum, R " + units.writeSpan(radius))
        + (friction.drop() == 0 ? ", μ " : ", μ up to ")
        + Words.number(friction.fast(), 2);
  }

  @Override
  public boolean bilinear() {
    return friction.rate() == 0 && smoothness.isEmpty();
  }

  @Override
  public DataSheet bearingSheet() {
    DataSheet sheet =
        DataSheet.of(Double.isInfinite(radius) ? "Flat slider" : "Friction pendulum")
            .with("Effective radius", radius, Dimension.LENGTH);
    return friction
        .addTo(sheet, "")
        .with("Yield displacement", yieldDisplacement, Dimension.LENGTH)
        .with("Bouc-Wen exponent", smoothness, Dimension.NONE);
  }

  @Override
  public boolean slides() {
    return true;
  }

  /** The sliding surface tilts with the first node, which takes the whole moment. */
  @Override
  public double upperMomentFraction() {
    return 0;
  }

  @Override
  public Optional<BearingLaw> half() {
    return Optional.of(new Pendulum(radius, friction.halved(), yieldDisplacement));
  }

  private double stickingStiffness(double gravityLoad) {
    return (1 / radius + friction.fast() / yieldDisplacement) * gravityLoad;
  }

  /** Friction that rises with the speed, under a constant weight. */
  private record Friction(double weight, FrictionLaw law, double initialStiffness)
      implements Spring {
    @Override
    public double postYieldStiffness() {
      return 0;
    }

    @Override
    public double characteristicStrength() {
      return law.fast() * weight;
    }

    @Override
    public LawState springState() {
      return new ElasticPlastic(this, law.slow() * weight, law.rate()).atRest();
    }

    @Override
    public int openSeesFreedoms() {
      return 3;
    }

    @Override
    public void writeSpring(SpringSite site) {
      site.comment(
          "A flat slider beside the pendulum's spring. An initial strain presses the weight onto"
              + " it.");
      law.write(site, site.tag);

      site.add(
          "element flatSliderBearing",
          site.tag,
          site.below,
          site.above,
          site.tag,
          initialStiffness,
          site.bearingOptions(weight),
          site.freedoms == 6 ? "-iter 100 1e-6" : "");
    }
  }

  /**
   * The law in a frame, as OpenSees's {@code singleFPBearing} and {@code flatSliderBearing}.
   *
   * <p>With t the sliding surface's slope under the slider, its own tilt included, the shear is F =
   * friction + N t and the normal force N = P + F t. Lifted, it has no force and forgets its
   * friction.
   *
   * <p>That N grows without bound as the slope nears 1, far past the restrainer ring of any real
   * sliding surface. It is held at ten times P there, so that the run goes on to a displacement
   * that exceeds every sensible limit.
   */
  private static final class State extends CircularPlasticity {
    private static final int MOST_ITERATIONS = 30;
    private static final double MOST_GAIN = 10;

    private final double radius;
    private final FrictionLaw friction;
    private final double stickingStiffness;

    State(double radius, FrictionLaw friction, double stickingStiffness) {
      super(0, 0, 0);
      this.radius = radius;
      this.friction = friction;
      this.stickingStiffness = stickingStiffness;
    }

    @Override
    public boolean lifts() {
      return true;
    }

    @Override
    public void follow(BearingMotion motion, double verticalStiffness) {
      double dx = motion.x;
      double dy = motion.y;
      double vx = motion.velocityX;
      double vy = motion.velocityY;
      kzz = verticalStiffness;
      touching = motion.opening <= 0;
      overrun = false;
      if (!touching) {
        axial = 0;
        fx = 0;
        fy = 0;
        trial[0] = dx;
        trial[1] = dy;
        return;
      }
      axial = axialAt(motion.opening, verticalStiffness);
      double curveX = curvature(dy);
      double curveY = dy == 0 ? curveX : curvature(dx);
      double slopeX = dx * curveX - motion.tiltY;
      double slopeY = dy * curveY + motion.tiltX;
      double normal = -axial;

      double speed = friction.rate() == 0 ? 0 : Math.sqrt(vx * vx + vy * vy);
      for (int i = 0; i < MOST_ITERATIONS; i++) {
        double coefficient = friction.at(speed, normal);
        boolean slips =
            returnToCircle(
                dx,
                dy,
                stickingStiffness - normal * curveX,
                stickingStiffness - normal * curveY,
                coefficient * normal);
        if (slips && speed > 0 && fx * vx + fy * vy > 0) {
          double viscous =
              Math.max(0, friction.fastUnder(normal) - coefficient)
                  * friction.rate()
                  * normal
                  * 2
                  / motion.timeStep
                  / (fx * fx + fy * fy);
          kxx += viscous * fx * fx;
          kxy += viscous * fx * fy;
          kyy += viscous * fy * fy;
        }
        double xPerNormal = slopeX + (slips && normal > 0 ? fx / normal : 0);
        double yPerNormal = slopeY + (slips && normal > 0 ? fy / normal : 0);
        fx += normal * slopeX;
        fy += normal * slopeY;
        double gain = 1 / Math.max(1 / MOST_GAIN, 1 - xPerNormal * slopeX - yPerNormal * slopeY);
        double next = normal + gain * (fx * slopeX + fy * slopeY - axial - normal);
        overrun = next > -MOST_GAIN * axial;
        next = overrun ? -MOST_GAIN * axial : Math.max(0, next);
        if (Math.abs(next - normal) <= 1e-10 * normal || i == MOST_ITERATIONS - 1) {
          xPerAxial = -gain * xPerNormal;
          yPerAxial = -gain * yPerNormal;
          kxx += normal * curveX + gain * xPerNormal * fx * curveX;
          kyy += normal * curveY + gain * yPerNormal * fy * curveY;
          return;
        }
        normal = next;
      }
    }

    /** Of the sliding surface's section through the slider, which lies so far from its centre. */
    private double curvature(double aside) {
      return 1 / Math.sqrt(Math.max(radius * radius - aside * aside, radius * radius / MOST_GAIN));
    }
  }
}
