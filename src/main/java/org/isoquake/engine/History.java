package org.isoquake.engine;

import java.util.List;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Component;

/** A run step by step: the signed samples of its channels, in SI. */
public record History(double[] time, List<ChannelTrace> traces) {
  /**
   * The samples of each channel of a kind, from the lowest number up. In a model with one
   * direction, x stands for that.
   */
  public List<double[]> of(ChannelKind kind, Component component) {
    return traces.stream()
        .filter(
            trace ->
                trace.channel().kind() == kind
                    && (trace.channel().component() == component
                        || (trace.channel().component() == Component.WHOLE
                            && component == Component.X)))
        .map(ChannelTrace::samples)
        .toList();
  }
}
