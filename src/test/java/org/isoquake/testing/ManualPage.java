package org.isoquake.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown page of the manual: its links, its anchors and its YAML examples. */
public final class ManualPage {
  private static final Pattern HTML_LINK = Pattern.compile("\\b(?:src|href)=\"([^\"]+)\"");

  private final Path path;
  private final List<String> links = new ArrayList<>();
  private final Set<String> anchors = new HashSet<>();
  private final Map<Integer, String> examples = new LinkedHashMap<>();

  public ManualPage(Path path) throws IOException {
    this.path = path;
    collect(
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build()
            .parse(Files.readString(path)));
  }

  /** The YAML blocks, by their first lines. */
  public Map<Integer, String> examples() {
    return examples;
  }

  /** The relative links and images that lead to no file, or to no heading. */
  public List<String> brokenLinks() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links) {
      if (!link.matches("[a-z]+:.*") && !resolves(link)) {
        broken.add(link);
      }
    }
    return broken;
  }

  private boolean resolves(String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? path : path.resolveSibling(parts[0]).normalize();
    return !target.startsWith("..")
        && Files.exists(target)
        && (parts.length == 1
            || (target.equals(path) ? this : new ManualPage(target)).anchors.contains(parts[1]));
  }

  private void collect(Node node) {
    if (node instanceof Link link) {
      links.add(link.getDestination());
    } else if (node instanceof Image image) {
      links.add(image.getDestination());
    } else if (node instanceof HtmlBlock html) {
      collectHtml(html.getLiteral());
    } else if (node instanceof HtmlInline html) {
      collectHtml(html.getLiteral());
    } else if (node instanceof Heading) {
      addAnchor(text(node));
    } else if (node instanceof FencedCodeBlock block && block.getInfo().matches("ya?ml")) {
      examples.put(block.getSourceSpans().get(0).getLineIndex() + 1, block.getLiteral());
    }
    children(node).forEach(this::collect);
  }

  private void collectHtml(String html) {
    HTML_LINK.matcher(html).results().forEach(match -> links.add(match.group(1)));
  }

  /** As GitHub names headings, with a number for each repeat. */
  private void addAnchor(String heading) {
    String slug =
        heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}_ -]", "").replace(' ', '-');
    String anchor = slug;
    for (int repeat = 1; !anchors.add(anchor); repeat++) {
      anchor = slug + "-" + repeat;
    }
  }

  private static String text(Node node) {
    return node instanceof Text text
        ? text.getLiteral()
        : node instanceof Code code
            ? code.getLiteral()
            : children(node).map(ManualPage::text).collect(Collectors.joining());
  }

  private static Stream<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
  }
}
