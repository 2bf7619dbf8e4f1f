package org.isoquake;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.isoquake");
  private static final Pattern ROW = Pattern.compile("\\| `([a-z][\\w.]*)` \\|[^|]*\\|([^|]*)\\|");

  @Test
  void packagesUseOnlyWhatTheArchitecturePageAllows() throws IOException {
    Map<String, String> allowed =
        ROW.matcher(Files.readString(Path.of("docs/architecture.md")))
            .results()
            .collect(
                Collectors.toMap(
                    row -> row.group(1),
                    row -> row.group(2),
                    (first, second) -> first,
                    LinkedHashMap::new));
    assertThat(PRODUCT.stream().map(ArchitectureTest::layer).distinct())
        .containsExactlyInAnyOrderElementsOf(allowed.keySet());
    List<String> above = new ArrayList<>();
    allowed.forEach(
        (layer, uses) -> {
          Set<String> may = new HashSet<>(uses.contains("all above") ? above : List.of());
          allowed.keySet().stream()
              .filter(other -> uses.split("but")[0].contains("`" + other + "`"))
              .forEach(may::add);
          may.removeIf(other -> uses.matches(".*but.*`" + Pattern.quote(other) + "`.*"));
          above.add(layer);
          may.add(layer);
          classes()
              .that(
                  DescribedPredicate.describe(
                      "are in " + layer, (JavaClass javaClass) -> layer(javaClass).equals(layer)))
              .should()
              .onlyDependOnClassesThat(
                  DescribedPredicate.describe(
                      "are in " + may,
                      (JavaClass used) ->
                          !used.getPackageName().startsWith("org.isoquake")
                              || may.contains(layer(used))))
              .check(PRODUCT);
        });
  }

  @Test
  void onlyAKindOfModelKnowsItsBuildings() {
    com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(
            "org.isoquake.study..",
            "org.isoquake.workflow.setup",
            "org.isoquake.workflow.analyses..",
            "org.isoquake.workflow.runs")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.structure\\.(Frame|Tcl).*")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.isoquake.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static String layer(JavaClass type) {
    String name = type.getPackageName().substring("org.isoquake.".length());
    if (name.matches("workflow\\.model\\.(?!bearing).*")) {
      return "workflow.model.KIND";
    }
    if (name.startsWith("workflow.analyses.")) {
      return "workflow.analyses.METHOD";
    }
    String[] parts = name.split("\\.");
    return name.equals("study.file") || parts[0].equals("workflow")
        ? parts[0] + "." + parts[1]
        : parts[0];
  }
}
