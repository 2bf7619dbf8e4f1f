package org.isoquake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.testing.Child;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Zips;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip that {@code mvn package} made, as a user gets it. */
class DistributionIT {
  private static final String NAME = Zips.NAME;
  private static final String NOBODY = "65534";

  @TempDir Path folder;

  /**
   * The script gets its Chinese letters from a file, so this works under any locale of the test's
   * own.
   */
  private Invocation shell(Map<String, String> environment, boolean asNobody, String script)
      throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("script.sh"), "set -e\ncd \"$(dirname \"$0\")/隔震 a b\"\n" + script);
    List<String> user =
        asNobody && Outside.root()
            ? List.of(
                Outside.program("setpriv"), "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups")
            : List.of();
    try (Child child =
        new Child(
            folder,
            environment,
            Stream.concat(user.stream(), Stream.of("bash", file.toString())).toList())) {
      return child.end();
    }
  }

  private void unpack(Path zip) throws Exception {
    Files.writeString(
        folder.resolve("unpack.sh"),
        "mkdir -m 777 '隔震 a b' && chmod 755 . && \"$1\" -q \"$2\" -d '隔震 a b'");
    Outside.execute(folder, List.of("bash", "unpack.sh", Outside.program("unzip"), zip.toString()))
        .exits(0);
  }

  @AfterEach
  void clean() throws Exception {
    Outside.execute(folder, List.of("bash", "-c", "rm -rf ./*' a b'")).exits(0);
  }

  private Map<String, String> decimalComma() throws Exception {
    Outside.require(
        Files.exists(Path.of("/usr/share/i18n/locales/de_DE")), "the source of a German locale");
    Outside.execute(
            folder,
            List.of(
                Outside.program("localedef"),
                "-i",
                "de_DE",
                "-f",
                "UTF-8",
                folder.resolve("de_DE.UTF-8").toString()))
        .exits(0);
    return Map.of("LOCPATH", folder.toString(), "LC_ALL", "de_DE.UTF-8");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aUserWithNoRightsNoFontsAndACommaOrNoLocaleRunsAStarterStudy(boolean german)
      throws Exception {
    unpack(Zips.PLAIN);
    Map<String, String> environment =
        new HashMap<>(german ? decimalComma() : Map.of("LC_ALL", "POSIX"));
    environment.putAll(
        Map.of(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString(),
            "HOME",
            "/nonexistent",
            "XDG_CACHE_HOME",
            "/nonexistent",
            OpenSees.VARIABLE,
            ""));
    String said =
        shell(
                environment,
                true,
                """
                printf 'half is %%.1f, uid is %%s, fonts are [%%s]\\n' 1 "$(id -u)" "$(fc-list 2>/dev/null)"
                ./%1$s/isoquake init pendulum '研究 1.yaml'
                ./%1$s/isoquake run '研究 1.yaml'
                ls '研究 1-results/figures'
                head -n 2 '研究 1-results/modes.csv'
                """
                    .formatted(NAME))
            .exits(0)
            .out();
    assertThat(said)
        .contains(
            german ? "half is 1,0" : "half is 1.0",
            "fonts are []",
            "Report: 研究 1-results/report.html",
            "model.png",
            "model.svg")
        .doesNotContain("uid is 0,", "Exception")
        .containsPattern(",1,\\d\\.\\d+,");
  }

  @Test
  void openSeesWorksUnderACommaAndInThatPath() throws Exception {
    Outside.opensees();
    unpack(Zips.PLAIN);
    Path study = Samples.study(folder, Samples.STUDY.replace("tornado: {}", ""));
    shell(
            decimalComma(),
            false,
            "./%s/isoquake run '%s' --engine opensees --out out; cp out/stripes.csv .."
                .formatted(NAME, study))
        .exits(0);
    Invocation.isoquake("run", study, "--engine", "opensees").exits(0);
    assertThat(folder.resolve("stripes.csv"))
        .hasSameTextualContentAs(folder.resolve("study-results/stripes.csv"));
  }

  @Test
  void theZipWithItsOwnJavaNeedsNoOther() throws Exception {
    Outside.opensees();
    unpack(Zips.withRuntime(Path.of(System.getProperty("java.home")), folder));
    Path tools = Files.createDirectory(folder.resolve("tools"));
    for (String tool : List.of("dirname", "uname", "locale")) {
      Files.copy(
          Path.of(Outside.program(tool)), tools.resolve(tool), StandardCopyOption.COPY_ATTRIBUTES);
    }
    // Code pages other than the most common ones are in a module of their own.
    Path study = Samples.study(folder, "");
    Files.writeString(study, Samples.STUDY.replace("Small", "隔震建筑的地震"), Charset.forName("GB18030"));
    String said =
        shell(
                Map.of("JAVA_HOME", "/nonexistent"),
                false,
                "PATH='%s' ./%s/isoquake run '%s' --opensees '%s' --cross-check full"
                    .formatted(tools, NAME, study, Outside.wrapped(folder, "opensees")))
            .exits(0)
            .out();
    assertThat(said).startsWith("隔震建筑的地震").doesNotContain("Vector API", "no cross-check was made");
    Invocation.isoquake("run", study, "--cross-check", "none", "--out", folder.resolve("usual"))
        .exits(0);
    assertThat(folder.resolve("study-results/tornado.csv"))
        .hasSameTextualContentAs(folder.resolve("usual/tornado.csv"));
  }

  /** Java 17 leaves a jar out of the archive if its path has spaces or letters beyond ASCII. */
  @Test
  void theFirstRunsArchiveTheClassesAndJavaNeverComplainsOfABadArchive() throws Exception {
    unpack(Zips.PLAIN);
    Path study = Samples.study(folder, Samples.STUDY.replace("tornado: {}", ""));
    String said =
        shell(
                Map.of(),
                false,
                """
                cp -r %1$s ../ascii && cd ../ascii
                ./isoquake run '%2$s' --cross-check none --out ../one >../one.txt 2>&1 & first=$!
                ./isoquake run '%2$s' --cross-check none --out ../two >../two.txt 2>&1
                wait $first
                echo isoquake.js*
                JAVA_OPTS=-Xlog:class+load ./isoquake --version | grep -o 'cli.Main source: shared'
                chmod u+w isoquake.jsa && cp isoquake.jsa ../sound.jsa
                truncate -s 1000000 isoquake.jsa
                ./isoquake --version
                test ! -e isoquake.jsa
                touch -d '1 day ago' isoquake.jar && cp ../sound.jsa isoquake.jsa
                ./isoquake --version && echo isoquake.js*
                """
                    .formatted(NAME, study))
            .exits(0)
            .out();
    String version = NAME.replace('-', ' ');
    assertThat(said.lines())
        .containsExactly(
            "isoquake.jsa", "cli.Main source: shared", version, version, "isoquake.js*");
  }

  @Test
  void itHasBothLaunchersTheManualAndCompletionThatWorks() throws Exception {
    unpack(Zips.PLAIN);
    assertThat(
            shell(
                    Map.of(),
                    false,
                    """
                    cd %s
                    ls isoquake.cmd study.schema.json docs/tutorial.md docs/api/org/isoquake/study/Study.html
                    ./isoquake --version
                    source <(./isoquake completion)
                    set +e
                    try() { COMP_WORDS=(isoquake "$@"); COMP_CWORD=$#; COMP_LINE="isoquake $*"; _complete_isoquake 2>/dev/null; echo "<${COMPREPLY[*]}>"; }
                    try sta
                    try run --retr
                    try init pend
                    """
                        .formatted(NAME))
                .exits(0)
                .out())
        .contains(NAME.replace('-', ' '), "<status>", "<--retry-failed>", "<pendulum>");
  }
}
