package org.isoquake.workflow.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.design.SizingTarget;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.Words;

/** Proposes the bearings of an isolation layer. */
public final class Sizing {
  private Sizing() {}

  /**
   * Lines of YAML for the isolation layer, with the explanation as comments.
   *
   * @throws StudyException if no bearings meet the request
   */
  public static List<String> propose(SizingBasis basis, SizingRequest request) {
    return request.catalogue().isPresent()
        ? new CatalogueProposal(basis, request).lines()
        : new UniformProposal(basis, request).lines();
  }

  static String describe(SizingTarget target, SizingBasis basis) {
    return Words.list(
        Stream.of(
                target
                    .period()
                    .map(period -> "a nominal period of " + Words.number(period, 4) + " s"),
                target.damping().map(damping -> "a nominal damping of " + Words.percent(damping)),
                target
                    .displacement()
                    .map(
                        limit ->
                            "a displacement of at most "
                                + basis.units().write(limit, Dimension.LENGTH)
                                + " at the centre of mass"))
            .flatMap(Optional::stream)
            .toList());
  }

  static String whereToPaste(SizingBasis basis) {
    return "Paste this under 'isolation', in place of "
        + (basis.columns().isEmpty()
            ? "'bearings'."
            : "'bearing', 'edge_bearing', 'corner_bearing' and 'placed'.");
  }
}
