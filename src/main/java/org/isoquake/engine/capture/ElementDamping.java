package org.isoquake.engine.capture;

import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** How each type of element treats its Rayleigh factors, from the source of OpenSees 3.8.0. */
enum ElementDamping {
  ALWAYS(
      """
      elasticBeamColumn elasticBeam ModElasticBeam2d ModElasticBeam3d ElasticTimoshenkoBeam
      forceBeamColumn nonlinearBeamColumn beamWithHinges dispBeamColumn elasticForceBeamColumn
      TripleFrictionPendulum TripleFrictionPendulumX TFP TFPbearing MultiFP2d KikuchiBearing
      YamamotoBiaxialHDR multipleShearSpring MSS multipleNormalSpring MNS MVLEM SFI_MVLEM quad
      stdQuad stdBrick ShellMITC4 ShellDKGQ ASDShellQ4
      """),
  NEVER("LeadRubberX ElastomericX HDR"),
  /** With {@code -doRayleigh}, whatever follows it. */
  WITH_FLAG(
      """
      twoNodeLink linearElasticSpring elastomericBearing elastomericBearingPlasticity
      elastomericBearingBoucWen elastomericBearingBoucWenMod elastomericBearingUFRP
      flatSliderBearing singleFPBearing singlePFBearing SFPBearing SPFBearing RJWatsonEqsBearing
      """),
  /** With {@code -doRayleigh}, unless a zero follows it. */
  WITH_SWITCH("zeroLength truss trussSection corotTruss corotTrussSection"),
  /** Unless {@code -doRayleigh} is followed by a zero. */
  UNLESS_SWITCHED("zeroLengthSection mixedBeamColumn"),
  UNKNOWN("");

  private final String types;

  ElementDamping(String types) {
    this.types = " " + StringUtils.normalizeSpace(types).toLowerCase(Locale.ROOT) + " ";
  }

  static ElementDamping of(Command element) {
    String type = element.word(0).toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(rule -> rule.types.contains(" " + type + " "))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** What becomes of the factors that an element of such a type is given. */
  RayleighDamping.Effect effect(Command element) {
    int flag = element.words().lastIndexOf("-doRayleigh");
    boolean off = flag >= 0 && element.word(flag + 1).equals("0");
    RayleighDamping.Effect takes = RayleighDamping.Effect.TAKES;
    RayleighDamping.Effect lacks = RayleighDamping.Effect.LACKS_FLAG;
    return switch (this) {
      case ALWAYS -> takes;
      case NEVER -> RayleighDamping.Effect.IGNORES;
      case WITH_FLAG -> flag >= 0 ? takes : lacks;
      case WITH_SWITCH -> flag >= 0 && !off ? takes : lacks;
      case UNLESS_SWITCHED -> off ? lacks : takes;
      case UNKNOWN -> RayleighDamping.Effect.UNKNOWN;
    };
  }
}
