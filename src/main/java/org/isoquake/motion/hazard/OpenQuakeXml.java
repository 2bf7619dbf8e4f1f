package org.isoquake.motion.hazard;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.isoquake.text.Numbers;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The hazard curves and uniform-hazard spectra that the OpenQuake engine exports as NRML. */
final class OpenQuakeXml {
  private OpenQuakeXml() {}

  static HazardExport read(String text) {
    Element root = parse(text);
    List<HazardCurve> curves = new ArrayList<>();
    for (Element set : children(root, "hazardCurves")) {
      String measure = set.getAttribute("IMT");
      double[] intensities = numbers(set, "IMLs");
      int row = 0;
      for (Element curve : children(set, "hazardCurve")) {
        curves.add(
            new HazardCurve(
                scope(set, curve, ++row),
                Measures.named(
                    measure.equals("SA") ? "SA(" + set.getAttribute("saPeriod") + ")" : measure),
                intensities,
                new Exceedance.Probabilities(
                    Optional.of(Numbers.require(set.getAttribute("investigationTime")))),
                () -> numbers(curve, "poEs")));
      }
    }
    List<SiteSpectrum> spectra = new ArrayList<>();
    for (Element set : children(root, "uniformHazardSpectra")) {
      double rate =
          Exceedance.rate(
              Numbers.require(set.getAttribute("poE")),
              Numbers.require(set.getAttribute("investigationTime")));
      double[] periods = numbers(set, "periods");
      int row = 0;
      for (Element spectrum : children(set, "uhs")) {
        spectra.add(
            new SiteSpectrum(
                scope(set, spectrum, ++row),
                Optional.of(1 / rate),
                periods,
                () -> numbers(spectrum, "IMLs")));
      }
    }
    if (curves.isEmpty() && spectra.isEmpty()) {
      throw new IllegalArgumentException(
          "the file is XML, but has no hazard curve or uniform-hazard spectrum in OpenQuake's"
              + " format.");
    }
    return new HazardExport("OpenQuake's XML", curves, spectra);
  }

  private static Scope scope(Element set, Element result, int row) {
    double[] position = numbers(result, "pos");
    if (position.length < 2) {
      throw new IllegalArgumentException("site " + row + " has no longitude and latitude.");
    }
    String statistic =
        Stream.of("quantileValue", "statistics", "sourceModelTreePath")
            .map(set::getAttribute)
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("");
    return Scope.of(
        new Site("", position[0], position[1], row), OpenQuakeTable.statistic(statistic));
  }

  private static Element parse(String text) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      // Without a document type, a file cannot make the parser open others.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(text))).getDocumentElement();
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new IllegalArgumentException(
          "the file is not valid XML in OpenQuake's format, and may be truncated.", e);
    }
  }

  private static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static double[] numbers(Element parent, String name) {
    return children(parent, name).stream()
        .limit(1)
        .flatMap(list -> Stream.of(list.getTextContent().strip().split("\\s+", -1)))
        .mapToDouble(Numbers::require)
        .toArray();
  }
}
