package org.isoquake.workflow.setup;

import static org.isoquake.input.Bound.FRACTION;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Extras;

/** The keys of {@code oscillators}. */
final class OscillatorReader {
  private static final Keys OF_ONE = new Keys();
  private static final Key<Double> PERIOD =
      OF_ONE.required(
          "period", quantity("s", Bound.between(0.01, 20)), "The natural period of the oscillator");
  private static final Key<Double> DAMPING =
      OF_ONE.optional("damping", number(FRACTION), "0.05", "The damping ratio of the oscillator");

  static final Keys KEYS = new Keys();
  private static final Key<Map<String, Section>> ALL =
      KEYS.optional(
          "oscillators",
          OF_ONE.type().byName(),
          "Single-degree-of-freedom oscillators that represent equipment, by name; the spectral"
              + " acceleration of each on each floor becomes a response");

  private OscillatorReader() {}

  static List<Extras.Oscillator> read(Section root, List<Demand> demands) {
    List<Extras.Oscillator> all = new ArrayList<>();
    root.orDefaults(ALL)
        .forEach(
            (name, section) -> {
              all.add(new Extras.Oscillator(name, section.get(PERIOD), section.get(DAMPING)));
              if (!name.matches("[A-Za-z]\\w*")
                  || name.matches(".*_\\d+")
                  || ResponseKind.names(name)
                  || demands.stream().anyMatch(demand -> demand.label().equals(name))) {
                section
                    .entry()
                    .problem(
                        "%s cannot name a response. Choose a single word that is not the name of"
                            + " another response, and that does not end in _ and a number.",
                        section.entry().name());
              }
            });
    return all;
  }
}
