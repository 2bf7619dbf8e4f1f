package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.link.DirectedLaw;
import org.isoquake.engine.script.element.link.EndShares;
import org.isoquake.engine.script.element.link.Truss;
import org.isoquake.engine.script.element.link.TwoNodeLink;
import org.isoquake.engine.script.element.link.ZeroLength;
import org.isoquake.engine.script.element.member.Triad;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.structure.Language;
import org.isoquake.structure.fem.Vector3;

/** Reads zero-length elements, two-node links and trusses. */
final class LinkElements {
  private LinkElements() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.element(LinkElements::zeroLength, "zeroLength");
    vocabulary.element(LinkElements::twoNodeLink, "twoNodeLink");
    vocabulary.element((arguments, ends) -> truss(arguments, ends, false), "truss", "Truss");
    vocabulary.element(
        (arguments, ends) -> truss(arguments, ends, true), "corotTruss", "CorotTruss");
  }

  private static Behaviour zeroLength(Arguments arguments, Ends ends) {
    List<DirectedLaw> laws =
        laws(arguments, 6, number -> number == 3 && ends.dimensions() == 2 ? 5 : number - 1);
    Triad axes = Triad.of(Vector3.X, Vector3.Y);
    boolean rayleigh = false;
    while (arguments.more()) {
      if (arguments.flag("-orient")) {
        axes = zeroLengthAxes(arguments, ends);
        // The Tcl reader of OpenSees skips the word after the vectors.
        if (arguments.language() == Language.TCL && arguments.flag("-doRayleigh")) {
          arguments.numberOr(1);
        }
      } else if (arguments.flag("-doRayleigh")) {
        rayleigh = !arguments.more() || isOn(arguments);
      } else {
        throw arguments.unknownOption();
      }
    }
    return new ZeroLength(ends, defined(arguments, axes), laws, rayleigh);
  }

  private static Triad zeroLengthAxes(Arguments arguments, Ends ends) {
    Vector3 x = arguments.vector();
    if (arguments.language() == Language.TCL || ends.dimensions() == 3) {
      return Triad.of(x, arguments.vector());
    }
    // In a plane, the Python reader of OpenSees ignores a second vector.
    if (arguments.hasNumber()) {
      arguments.vector();
    }
    return Triad.of(x, ends.dimensions() == 2 ? Vector3.Z.cross(x) : Vector3.Y);
  }

  private static Behaviour twoNodeLink(Arguments arguments, Ends ends) {
    int[] directions = Ends.ofNode(ends.dimensions(), ends.nodeFreedoms());
    List<DirectedLaw> laws = laws(arguments, directions.length, number -> directions[number - 1]);
    boolean spatial = ends.dimensions() == 3;
    Vector3 x = ends.chord();
    Vector3 y = x.x() == 0 && x.z() == 0 && x.y() != 0 ? Vector3.Z.cross(x) : Vector3.Y;
    EndShares halves = new EndShares(0.5, 0.5);
    List<EndShares> shear = List.of(halves, halves);
    List<EndShares> pDelta = List.of();
    double mass = 0;
    boolean rayleigh = false;
    while (arguments.more()) {
      if (arguments.flag("-orient")) {
        // OpenSees decides how many vectors there are from the number of words that are left.
        boolean both = arguments.remaining() >= 6;
        x = both || !spatial ? arguments.vector() : x;
        y = both || spatial ? arguments.vector() : y;
      } else if (arguments.flag("-shearDist")) {
        shear = List.of(shearShares(arguments), spatial ? shearShares(arguments) : halves);
      } else if (arguments.flag("-pDelta")) {
        EndShares aboutY = spatial ? pDeltaShares(arguments) : new EndShares(0, 0);
        pDelta = List.of(pDeltaShares(arguments), aboutY);
      } else if (arguments.flag("-mass")) {
        mass = arguments.number();
      } else if (arguments.flag("-doRayleigh")) {
        // OpenSees ignores a number after this flag, even a zero.
        arguments.numberOr(1);
        rayleigh = true;
      } else {
        throw arguments.unknownOption();
      }
    }
    boolean repeats = laws.stream().map(DirectedLaw::direction).distinct().count() < laws.size();
    if (!pDelta.isEmpty() && (repeats || ends.chord().length() == 0)) {
      throw arguments.unsupported("the P-Delta effect with a zero length or a repeated direction");
    }
    Triad axes =
        ends.dimensions() == 1
            ? Triad.of(Vector3.X, Vector3.Y)
            : Triad.of(x, spatial ? y : Vector3.Z.cross(x));
    return new TwoNodeLink(ends, defined(arguments, axes), laws, shear, pDelta, mass, rayleigh);
  }

  private static EndShares shearShares(Arguments arguments) {
    double first = arguments.number();
    return shares(arguments, first, 1 - first);
  }

  private static EndShares pDeltaShares(Arguments arguments) {
    return shares(arguments, arguments.number(), arguments.number());
  }

  private static EndShares shares(Arguments arguments, double first, double second) {
    if (first < 0 || second < 0 || first + second > 1) {
      throw arguments.unsupported("a ratio outside the range from 0 to 1");
    }
    return new EndShares(first, second);
  }

  /** Reads the materials, and their directions, which are numbered from 1 to a limit. */
  private static List<DirectedLaw> laws(
      Arguments arguments, int directions, IntUnaryOperator meaning) {
    if (!arguments.flag("-mat")) {
      throw arguments.unknownOption();
    }
    int[] tags = arguments.integers();
    if (tags.length == 0 || !arguments.flag("-dir", "-dof")) {
      throw arguments.unknownOption();
    }
    List<DirectedLaw> laws = new ArrayList<>();
    for (int tag : tags) {
      int number = arguments.integer();
      if (number < 1 || number > directions) {
        throw arguments.unsupported("the direction " + number);
      }
      laws.add(
          new DirectedLaw(arguments.defined(UniaxialLaw.class, tag), meaning.applyAsInt(number)));
    }
    return List.copyOf(laws);
  }

  private static Triad defined(Arguments arguments, Triad axes) {
    if (!axes.defined()) {
      throw arguments.unsupported("an undefined local axis");
    }
    return axes;
  }

  private static boolean isOn(Arguments arguments) {
    int value = arguments.integer();
    if (value != 0 && value != 1) {
      throw arguments.unsupported("the switch value " + value);
    }
    return value == 1;
  }

  private static Behaviour truss(Arguments arguments, Ends ends, boolean corotational) {
    double area = arguments.number();
    if (!arguments.hasNumber()) {
      throw arguments.unsupported("the form with a section");
    }
    UniaxialLaw law = arguments.material();
    double mass = 0;
    boolean rayleigh = false;
    while (arguments.more()) {
      if (arguments.flag("-rho")) {
        mass = arguments.number();
      } else if (arguments.flag("-doRayleigh")) {
        rayleigh = isOn(arguments);
      } else if (arguments.flag("-cMass")) {
        if (isOn(arguments)) {
          throw arguments.unsupported("the consistent mass");
        }
      } else {
        throw arguments.unknownOption();
      }
    }
    if (ends.chord().length() == 0) {
      throw arguments.unsupported("a zero length");
    }
    return new Truss(ends, area, law, mass, rayleigh, corotational);
  }
}
