package org.isoquake.workflow.records;

import static org.isoquake.input.Values.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.TableFile;
import org.isoquake.motion.hazard.HazardExport;
import org.isoquake.motion.hazard.Scope;
import org.isoquake.motion.hazard.Site;
import org.isoquake.text.Numbers;
import org.isoquake.text.Words;

/**
 * The keys that choose among the results in an agency's export. Only the mean is ever chosen
 * without being asked for.
 */
public final class ExportChoice {
  // About 100 m, so that coordinates may be rounded.
  private static final double NEAR_DEGREES = 1e-3;
  private static final int MOST_LISTED = 8;

  public static final Keys KEYS = new Keys(TableFile.KEYS);
  private static final Key<String> SITE =
      KEYS.optional(
          "site",
          TEXT,
          "The site to read from a hazard export: its name, its coordinates as 'LON LAT', or its"
              + " position in the file, counted from 1");
  private static final Key<String> VS30 =
      KEYS.optional(
          "vs30",
          TEXT,
          "The site condition to read from a hazard export: a Vs30 in m/s, or a site class");
  private static final Key<String> STATISTIC =
      KEYS.optional(
          "statistic", TEXT, "The statistic to read from a hazard export: mean, or a quantile");
  private static final Key<String> NAME =
      KEYS.optional(
          "name",
          TEXT,
          "The design spectrum, or the edition of the hazard model, to read from a hazard export");

  private final Section section;

  /** Reads the keys of a section that has {@link #KEYS}. */
  public ExportChoice(Section section) {
    this.section = section;
    Stream.of(SITE, VS30, STATISTIC, NAME).forEach(section::find);
  }

  /**
   * The results of one scope.
   *
   * @throws IllegalArgumentException if the keys leave several scopes, or none
   */
  public <T> List<T> narrow(List<T> results, Function<T, Scope> scope) {
    if (results.isEmpty()) {
      throw new IllegalArgumentException("it has headings, but no rows of results.");
    }
    Optional<Site> site =
        site(
            results.stream()
                .flatMap(result -> scope.apply(result).site().stream())
                .distinct()
                .toList());
    List<T> left =
        results.stream().filter(result -> scope.apply(result).site().equals(site)).toList();
    left = narrow(left, scope.andThen(Scope::vs30), VS30, "values of Vs30");
    left = narrow(left, scope.andThen(Scope::name), NAME, "named results");
    left = narrow(left, scope.andThen(Scope::statistic), STATISTIC, "statistics");
    String statistic = scope.apply(left.get(0)).statistic();
    if (!statistic.isEmpty() && !statistic.equals(Scope.MEAN) && !section.has(STATISTIC)) {
      section
          .entry()
          .warning(
              "The file %s contains the statistic or branch '%s', and not the mean hazard. If that"
                  + " is intended, add 'statistic: %s' beside 'file'.",
              TableFile.nameIn(section), statistic, statistic);
    }
    return left;
  }

  private <T> List<T> narrow(
      List<T> results, Function<T, String> label, Key<String> key, String plural) {
    List<String> offered = results.stream().map(label).distinct().toList();
    if (offered.equals(List.of(""))) {
      warnIfGiven(key);
      return results;
    }
    Optional<String> asked = section.find(key);
    List<String> chosen =
        asked.isEmpty() && offered.size() == 1
            ? offered
            : offered.stream()
                .filter(text -> alike(text, asked.orElse(key.equals(STATISTIC) ? Scope.MEAN : "")))
                .toList();
    if (chosen.size() != 1) {
      throw new IllegalArgumentException(
          String.format(
              "%s Choose one with '%s' beside 'file': %s.",
              asked
                  .map(text -> "it has no '" + Words.excerpt(text) + "'.")
                  .orElse("it has " + offered.size() + " " + plural + "."),
              key.name(),
              choices(offered)));
    }
    return results.stream().filter(result -> label.apply(result).equals(chosen.get(0))).toList();
  }

  /** The export in a file. In a plain table, these keys have nothing to choose from. */
  public Optional<HazardExport> exportIn(TableFile file) {
    Optional<HazardExport> export = HazardExport.read(file.text());
    export.ifPresentOrElse(
        known -> file.ignoreColumn(known.layout()),
        () -> Stream.of(SITE, VS30, STATISTIC, NAME).forEach(this::warnIfGiven));
    return export;
  }

  /** Warns of a key that this file has no use for. */
  void warnIfGiven(Key<?> key) {
    section
        .findEntry(key)
        .ifPresent(
            entry ->
                entry.warning(
                    "%s has no effect on the file %s. Remove that key.",
                    entry.name(), TableFile.nameIn(section)));
  }

  /** A scope in words, as items of a list. */
  public static List<String> words(Scope scope) {
    List<String> words = new ArrayList<>();
    words.add(scope.name());
    scope.site().ifPresent(site -> words.add("site " + site.label()));
    if (!scope.vs30().isEmpty()) {
      words.add(
          Numbers.parse(scope.vs30()).isPresent()
              ? "Vs30 " + scope.vs30() + " m/s"
              : "site class " + scope.vs30());
    }
    words.add(
        Numbers.parse(scope.statistic()).isPresent()
            ? "quantile " + scope.statistic()
            : scope.statistic());
    words.removeIf(String::isEmpty);
    return words;
  }

  private Optional<Site> site(List<Site> sites) {
    Optional<String> asked = section.find(SITE);
    if (sites.isEmpty()) {
      warnIfGiven(SITE);
      return Optional.empty();
    }
    List<Site> chosen = asked.map(text -> matching(sites, text)).orElse(sites);
    if (chosen.size() != 1) {
      throw new IllegalArgumentException(
          String.format(
              "it has %s%s. Choose one with 'site' beside 'file': its position in the file, counted"
                  + " from 1, or %s.",
              Words.count(sites.size(), "site"),
              asked
                  .map(
                      text ->
                          (chosen.isEmpty() ? ", and none is '" : ", and several are '")
                              + text
                              + "'")
                  .orElse(""),
              choices(sites.stream().map(Site::label).toList())));
    }
    return Optional.of(chosen.get(0));
  }

  private static List<Site> matching(List<Site> sites, String text) {
    List<Site> named = sites.stream().filter(site -> site.name().equalsIgnoreCase(text)).toList();
    if (!named.isEmpty()) {
      return named;
    } else if (text.matches("[1-9]\\d{0,8}")) {
      return sites.stream().skip(Integer.parseInt(text) - 1L).limit(1).toList();
    }
    double[] place =
        Arrays.stream(text.split(text.contains(".") ? "[\\s,;]+" : "[,;]?\\s+", -1))
            .mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN))
            .toArray();
    if (place.length != 2) {
      return List.of();
    }
    ToDoubleFunction<Site> distance =
        site -> Math.hypot(site.longitude() - place[0], site.latitude() - place[1]);
    double nearest =
        Math.min(NEAR_DEGREES, sites.stream().mapToDouble(distance).min().orElseThrow());
    return sites.stream().filter(site -> distance.applyAsDouble(site) <= nearest).toList();
  }

  private static boolean alike(String offered, String asked) {
    return offered.equalsIgnoreCase(asked)
        || (Numbers.parse(offered).isPresent()
            && Numbers.parse(offered).equals(Numbers.parse(asked.replaceFirst(" ?m/s$", ""))));
  }

  private static String choices(List<String> labels) {
    return (labels.size() > 1 ? "one of " : "")
        + labels.stream()
            .limit(MOST_LISTED)
            .map(label -> "'" + Words.excerpt(label) + "'")
            .collect(Collectors.joining(", "))
        + (labels.size() > MOST_LISTED ? " and more" : "");
  }
}
