package org.isoquake.engine.opensees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.isoquake.engine.Digest;
import org.isoquake.structure.Language;
import org.isoquake.structure.UserBuilding;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Setups;
import org.isoquake.text.FilePaths;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What reaches a user's script: parameters and files. Each script leaves a number in {@code m},
 * which becomes the mass of a node. In the tables, ~ ends a line and @ is the study's folder.
 */
class UserScriptInputsTest {
  private static final Map<Language, OpenSeesCapture> CAPTURES = new EnumMap<>(Language.class);
  private static final String TCL_MODEL =
      "\nmodel basic -ndm 1 -ndf 1\nnode 1 0; node 2 0; fix 1 1; mass 2 $m\n";
  private static final String PYTHON_MODEL =
      "\n"
          + "from openseespy.opensees import *\n"
          + "model('basic', '-ndm', 1); node(1, 0.0); node(2, 0.0); fix(1, 1); mass(2, float(m))\n";
  private static final String TCL_QUAKE =
      "timeSeries Constant 1; pattern UniformExcitation 1 1 -accel 1; analysis Transient\n";
  private static final String PYTHON_QUAKE =
      "timeSeries('Constant', 1); pattern('UniformExcitation', 1, 1, '-accel', 1);"
          + " analysis('Transient')\n";

  @TempDir Path folder;

  @AfterAll
  static void endProcesses() {
    CAPTURES.values().forEach(OpenSeesCapture::close);
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text.replace('~', '\n').replace("@/", FilePaths.text(folder) + "/"));
    // A file that is newer than the run is taken to be the script's own.
    assertThat(file.toFile().setLastModified(1_000_000_000_000L)).isTrue();
  }

  private UserBuilding read(Language language, String script, String keys) throws IOException {
    String type = language.name().toLowerCase(Locale.ROOT);
    return (UserBuilding)
        Setups.onRecords(
                folder,
                "model: {type: %s, script: model/%s, units: {force: N, length: m}, levels: [{storey: {node: 2, height: 3 m}}], %s}\n"
                    .formatted(type, script, keys))
            .median();
  }

  private UserBuilding building(Language language, String before, String after, String keys)
      throws IOException {
    write(
        "model/" + language.file("m"),
        before + (language == Language.TCL ? TCL_MODEL : PYTHON_MODEL) + after);
    return read(language, language.file("m"), keys);
  }

  private static double mass(UserBuilding building) throws IOException {
    Language language = building.script().language();
    if (!CAPTURES.containsKey(language)) {
      CAPTURES.put(
          language,
          new OpenSeesCapture(language == Language.TCL ? Outside.upstream() : Outside.python()));
    }
    return Objects.requireNonNull(CAPTURES.get(language)).capture(building).commands().stream()
        .map(command -> command.spelt())
        .filter(words -> words.get(0).equals("mass"))
        .mapToDouble(words -> Double.parseDouble(words.get(2)))
        .sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TCL    | q: [3, 4]            | set q {1 1}~set m [expr {[lindex $q 0] + [lindex $q 1]}]
          TCL    | q: [3, 4]            | pset q {1 1}~set m [tcl::mathop::+ {*}$q]~set q {1 1}~set m [expr {$m * [lindex $q 0] / 3}]
          TCL    | q: [1, 3]            | set q(10) 9; set q(2) 9~set m [expr {$q(2) + 2 * $q(10)}]
          TCL    | q: [[1, 3], [4, 9]]  | array set q {1,1 0 1,2 0 2,1 0 2,2 0}~set m [expr {$q(1,2) + $q(2,1)}]
          TCL    | p.q: 6               | array set p {k 1 q 2}~set m [expr {$p(q) + $p(k)}]
          TCL    | p.a.q: 6             | dict set p k 1~dict set p a q 2~dict set p z 0~set m [expr {[dict get $p a q] + [dict get $p k]}]
          TCL    | p.q: [3, 4]          | set p [dict create q {1 1}]~set m [tcl::mathop::+ {*}[dict get $p q]]
          TCL    | q.2: 5               | set q {1 2 3}~set m [expr {[lindex $q 1] + [lindex $q 2]}]
          TCL    | f.q: 4               | proc f {a {k 2} {q 0}} {expr {$a + $k + $q}}~set m [f 1]
          TCL    | `q: {text: 'a $b [c'}` | set q none~set m [string length $q]
          PYTHON | q: [3, 4]            | q = (1, 1)~m = sum(q + ()) * isinstance(q[0], int)
          PYTHON | q: [[1.5, 2]]        | import numpy~q = numpy.array([[1, 1]])~m = (2 * q).sum()
          PYTHON | p.a.q: 6             | p = {}~p['a'] = {'q': 2}~p['a']['q'] += 1~m = p['a']['q']
          PYTHON | p.q.1: 6.5           | import numpy~p = {}~p.update(q=numpy.array([1, 2]))~m = p['q'].sum() - 0.5
          PYTHON | p.q: 7               | import dataclasses as d~P = d.make_dataclass('P', ['q'], frozen=True)~p = P(1)~m = p.q
          PYTHON | P.q: 7               | class P:~  def __init__(self):~    self.q = 1~    self.r = self.q~m = P().r
          PYTHON | `f.q: 4, f.k: 2`     | def f(a, q=0, *, k=0): return a + q + k~m = f(1)
          PYTHON | q: 7                 | def f(): return q~m = f()
          PYTHON | q: 7                 | if False: q = 1~else: q = 2~m = q
          PYTHON | `q: {text: 'a"b\\c{d'}` | q = 'none'~m = len(q)
          """)
  void aParameterReachesTheScript(Language language, String parameters, String script)
      throws IOException {
    assertThat(mass(building(language, script, "", "parameters: {" + parameters + "}")))
        .isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TCL    | q: 7      | set q {1 1}                      | line 1: the script's q is a list
          TCL    | q: 7      | set q(1) 1                       | line 1: the script's q is an array
          TCL    | q: [3, 4] | set q(1) 1; set m $q(1)          | but the study gives 2 values
          TCL    | q: 7      | proc f {} {set q 1}; set m [f]   | q never reaches the script
          TCL    | p.r: 7    | set p {q 1}; set m 1             | line 1 has no entry r
          TCL    | ``        | while {[gets stdin] eq ""} {}    | keeps asking for input
          PYTHON | q: 7      | q = [1, 1]                       | line 1: the script's q is a list
          PYTHON | q: 7      | def f(q=1): return q~m = f()     | For the keyword default, write f.q
          PYTHON | f.q: 7    | def f(q=1): return q~m = f(2)    | no call of its function leaves that argument out
          PYTHON | ``        | while input() != 'y': pass       | keeps asking for input
          PYTHON | ``        | import multiprocessing as p~p.Process().start() | line 2: the script starts another process
          """)
  void whatCannotWorkIsRefused(
      Language language, String parameters, String script, String message) {
    assertThatThrownBy(
            () -> mass(building(language, script, "", "parameters: {" + parameters + "}")))
        .hasMessageContaining(message);
  }

  @Test
  void theCounterpartNeedsOnlyItsOwnParameters() throws IOException {
    write("model/fixed.tcl", "set p(h) {1}; set m $p(h)" + TCL_MODEL);
    String keys =
        "parameters: {q: [1, 2]}, fixed_base: {script: model/fixed.tcl, parameters: {p.h: 7}}";
    assertThat(mass(building(Language.TCL, "set q {1 1}", "", keys).fixedBase())).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TCL    | lib/k.tcl      | set m 7 | source ../lib/k.tcl
          TCL    | lib/k.tcl      | set m 7 | set top [file dirname [file dirname [file normalize [info script]]]]~source [file join $top lib k.tcl]
          TCL    | my lib/k1.tcl  | set m 7 | set d "@/my lib"~foreach i {1} {source $d/k$i.tcl}
          TCL    | lib/k.tcl      | set m 7 | cd @/lib~if {[file exists k.tcl]} {source k.tcl}
          TCL    | lib/k.tcl      | set m 7 | foreach f [glob @/lib/*.tcl] {source $f}
          TCL    | lib/k.txt      | 7 7 7   | model basic -ndm 1~timeSeries Path 1 -dt 1 -filePath @/lib/k.txt~set m [lindex [read [open @/lib/k.txt]] 0]~wipe
          PYTHON | lib/parts.py   | m = 7   | import sys~sys.path.append('@/lib')~from parts import m
          PYTHON | lib/p/parts.py | m = 7   | import sys, pathlib~sys.path.append(str(pathlib.Path(__file__).parents[1] / 'lib'))~from p.parts import m
          PYTHON | lib/k.txt      | 7       | import numpy, os~m = numpy.loadtxt(os.path.join('@/lib', 'k.txt'))
          PYTHON | k.txt          | 7       | import os~m = open(os.path.dirname(__file__) + '/../k.txt').read()
          PYTHON | model/k.yaml   | 7       | import pathlib~name = 'k'~m = pathlib.Path(f'{name}.yaml').read_text()
          """)
  void aFileThatIsReadIsInTheKeyAndTravels(
      Language language, String name, String content, String script) throws IOException {
    write(name, content);
    UserBuilding building = building(language, script, "", "");
    write(name, content.replace('7', '8'));
    assertThat(Digest.of(read(language, language.file("m"), ""))).isNotEqualTo(Digest.of(building));
    assertThat(mass(building)).isEqualTo(7);
    FileUtils.forceDelete(folder.resolve(Path.of(name).getName(0)).toFile());
    assertThat(mass(building)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TCL    | set log @/lib/out.txt~foreach n {@/model/out.txt} {close [open $n w]}~set f [open $log a]~puts $f 7~close $f~set m [gets [open $log]]
          PYTHON | log = '@/lib/out.txt'~open('@/model/out.txt', 'w').close()~with open(log, 'a') as f: print(7, file=f)~m = open(log).readline()
          """)
  void whatIsWrittenLeavesTheKeyAlone(Language language, String script) throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    UserBuilding building = building(language, script, "", "");
    assertThat(mass(building)).isEqualTo(7);
    assertThat(Digest.of(read(language, language.file("m"), ""))).isEqualTo(Digest.of(building));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TCL    | set m [read [open @/lib/[string reverse txt.k]]]
          PYTHON | m = open('@/lib/' + 'txt.k'[::-1]).read()
          """)
  void aFileWhoseNameIsComputedMustBeListed(Language language, String script) throws IOException {
    for (int other = 0; other < 101; other++) {
      write("lib/" + other + ".txt", "");
    }
    write("lib/k.txt", "7");
    assertThatThrownBy(() -> mass(building(language, script, "", "")))
        .hasMessageContainingAll("line 1: the script reads", "k.txt", "'files'");
    assertThat(mass(building(language, script, "", "files: [lib/k.txt]"))).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TCL    | while 1 {catch {analyze 1 0.01}}
          TCL    | proc step {} {while 1 {try {analyze 1 0.01} on error {} continue}}~while 1 {catch step}
          TCL    | close stdout~open out.txt w~rename puts say~proc puts args {}~vwait forever~while 1 {catch exit}
          PYTHON | while True:~  try: analyze(1, 0.01)~  finally: continue
          PYTHON | import os, sys~sys.stdout = open('out.txt', 'w')~os.dup2(sys.stdout.fileno(), 1)
          PYTHON | import multiprocessing~with multiprocessing.Pool(2) as pool: pool.starmap(analyze, [(1, 0.01)])~mass(2, 1.0)
          PYTHON | from concurrent.futures import ProcessPoolExecutor as P~P().submit(analyze, 1, 0.01)~mass(2, 1.0)
          """)
  void aScriptCannotKeepItselfGoing(Language language, String analysis) throws IOException {
    boolean tcl = language == Language.TCL;
    assertThat(
            mass(
                building(
                    language,
                    tcl ? "set m 7" : "m = 7",
                    (tcl ? TCL_QUAKE : PYTHON_QUAKE) + analysis,
                    "")))
        .isEqualTo(7);
  }

  private UserBuilding notebook(String... cells) throws IOException {
    List<Map<String, String>> every =
        new ArrayList<>(List.of(Map.of("cell_type", "markdown", "source", "# A model")));
    Stream.of(cells).forEach(cell -> every.add(Map.of("cell_type", "code", "source", cell)));
    write("model/m.ipynb", new ObjectMapper().writeValueAsString(Map.of("cells", every)));
    return read(Language.PYTHON, "m.ipynb", "parameters: {q: 17}");
  }

  @Test
  void aNotebookRunsCellByCell() throws IOException {
    String first = "%matplotlib inline\n!pip install openseespy\nq = 1";
    assertThat(mass(notebook(first, "%%time\n%time m = q\nm = (m\n% 10)", PYTHON_MODEL)))
        .isEqualTo(7);
    assertThatThrownBy(() -> mass(notebook(first, "m = 1\n!cp a b")))
        .hasMessageContaining("m.ipynb, cell 3, line 2: only Jupyter can run '!cp a b'");
    assertThatThrownBy(() -> mass(notebook(first, "\nm = 1 / 0")))
        .hasMessageContaining("m.ipynb, cell 3, line 2: ZeroDivisionError");
  }
}
