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
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.isoquake");
  private static final Pattern ROW = Pattern.compile("\\| `(\\w+)` \\|[^|]*\\|([^|]*)\\|");

  @Test
  void packagesUseOnlyWhatTheArchitecturePageAllows() throws IOException {
    Map<String, String> allowed =
        ROW.matcher(Files.readString(Path.of("docs/architecture.md")))
            .results()
            .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
    assertThat(PRODUCT.stream().map(ArchitectureTest::layer).distinct())
        .containsExactlyInAnyOrderElementsOf(allowed.keySet());
    allowed.forEach(
        (layer, uses) ->
            classes()
                .that()
                .resideInAPackage("org.isoquake." + layer + "..")
                .should()
                .onlyDependOnClassesThat(
                    DescribedPredicate.describe(
                        "are in " + uses,
                        (JavaClass used) ->
                            !used.getPackageName().startsWith("org.isoquake")
                                || layer(used).equals(layer)
                                || uses.contains("`" + layer(used) + "`")
                                || uses.contains("all above")))
                .check(PRODUCT));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.isoquake.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().split("\\.")[2];
  }
}
