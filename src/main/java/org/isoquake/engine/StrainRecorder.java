package org.isoquake.engine;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isoquake.law.Material;
import org.isoquake.response.ChannelKind;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Section;

/** The greatest strains of a frame's members of fibres, at their ends and their middles. */
public final class StrainRecorder {
  /** How many sections of a member are recorded. */
  public static final int SECTIONS = 3;

  private final List<Member> members;

  // For each member, the y and z of its outermost bars and then of its outermost concrete.
  private final double[][][] fibres;
  private final double[] steel;
  private final double[] concrete;

  StrainRecorder(FiniteElementModel model, Run run) {
    members = recordedMembers(model, run);
    IdentityHashMap<Section, double[][]> bySection = new IdentityHashMap<>();
    fibres =
        members.stream()
            .map(
                member ->
                    bySection.computeIfAbsent(
                        member.section(),
                        section ->
                            Stream.of(
                                    ((Section.Fibres) section).bars(),
                                    ((Section.Fibres) section).cover())
                                .map(
                                    patch ->
                                        patch.outermost().stream()
                                            .flatMapToDouble(
                                                fibre -> DoubleStream.of(fibre.y(), fibre.z()))
                                            .toArray())
                                .toArray(double[][]::new)))
            .toArray(double[][][]::new);
    steel = new double[SECTIONS * members.size()];
    concrete = new double[steel.length];
  }

  /** None, unless the run asks for strains. */
  public static List<Member> recordedMembers(FiniteElementModel model, Run run) {
    return run.needs(ChannelKind.STEEL_STRAIN) || run.needs(ChannelKind.CONCRETE_STRAIN)
        ? model.yielding()
        : List.of();
  }

  void step(ModelState state) {
    for (int member = 0; member < fibres.length; member++) {
      for (int section = 0; section < SECTIONS; section++) {
        section(
            member,
            section,
            state.sectionStrain(member, section, 0),
            state.sectionStrain(member, section, 1),
            state.sectionStrain(member, section, 2));
      }
    }
  }

  /**
   * Notes a section of one of the recorded members, whose fibre at y and z has the strain {@code
   * stretch + y perY + z perZ}.
   */
  private void section(int member, int section, double stretch, double perY, double perZ) {
    int at = SECTIONS * member + section;
    double[] bars = fibres[member][0];
    double[] cover = fibres[member][1];
    for (int f = 0; f < bars.length; f += 2) {
      steel[at] = Math.max(steel[at], Math.abs(stretch + bars[f] * perY + bars[f + 1] * perZ));
    }
    for (int f = 0; f < cover.length; f += 2) {
      concrete[at] = Math.max(concrete[at], -(stretch + cover[f] * perY + cover[f + 1] * perZ));
    }
  }

  /** Sections are too many to emit at every step, so only their peaks are emitted. */
  void emitPeaks(Channels channels) {
    for (int at = 0; at < steel.length; at++) {
      Member member = members.get(at / SECTIONS);
      Material.Steel law = (Material.Steel) ((Section.Fibres) member.section()).bars().material();
      channels.open(ChannelKind.STEEL_STRAIN, member.level()).add(steel[at]);
      channels.open(ChannelKind.CONCRETE_STRAIN, member.level()).add(concrete[at]);
      channels
          .open(ChannelKind.MEMBER_STRAIN, at + 1)
          .add(steel[at] * law.modulus() / law.yieldStrength());
    }
  }
}
