package org.isoquake.engine.script.command;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.isoquake.engine.capture.Command;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.MultiPointConstraint;
import org.jspecify.annotations.Nullable;

/** Reads modal damping, which acts on the modes that the script's last eigen command has found. */
final class ModalCommands {
  private static final Set<String> CHANGING_MODES =
      Set.of("node", "mass", "element", "fix", "fixX", "fixY", "fixZ", "sp", "equalDOF");

  private List<Double> ratios = List.of();
  private @Nullable Arguments origin;
  private int count;
  private boolean defaultSolver;
  private boolean underGravity;
  private boolean outdated;

  /** Notes a command that leaves the last modes behind. */
  void follow(Command command, boolean analysed) {
    outdated |=
        CHANGING_MODES.contains(command.name())
            || (command.name().equals("analyze") && analysed && underGravity)
            || (command.name().equals("remove")
                && !command.words().stream().limit(1).allMatch(word -> word.startsWith("rec")));
  }

  void eigen(Arguments arguments, boolean analysed) {
    arguments.flag("-genBandArpack", "genBandArpack");
    defaultSolver = arguments.remaining() == 1 && arguments.hasNumber();
    count = defaultSolver ? (int) arguments.number() : 0;
    underGravity = analysed;
    outdated = false;
    arguments.skipRest();
  }

  /** One ratio serves all the modes. Of several, each serves one, and the other modes have none. */
  void modalDamping(Arguments arguments) {
    double[] given = arguments.numbers();
    if (!defaultSolver) {
      throw arguments.unsupported("the use with modes of another solver");
    }
    ratios =
        given.length == 1
            ? Collections.nCopies(count, given[0])
            : DoubleStream.of(given).limit(count).boxed().toList();
    origin = arguments;
  }

  /** Checks, at the end of the script, that the engine can find the modes that OpenSees damps. */
  void requireReproducible(List<MultiPointConstraint> ties) {
    if (origin == null) {
      return;
    } else if (!defaultSolver || count < ratios.size()) {
      throw origin.unsupported("a later eigen command that replaces the modes");
    } else if (outdated) {
      throw origin.unsupported("the use with modes of an unfinished model");
    } else if (ties.stream().anyMatch(MultiPointConstraint.RigidBody.class::isInstance)) {
      // OpenSees's Transformation handler mixes a follower's movement into its leader's rotation.
      throw origin.unsupported("the use with a rigid diaphragm or link");
    }
  }

  Damping.OfModes damping() {
    return new Damping.OfModes(ratios, underGravity);
  }
}
