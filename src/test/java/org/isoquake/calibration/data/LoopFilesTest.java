package org.isoquake.calibration.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopFilesTest {
  private static final int SAMPLES = 41;
  @TempDir Path folder;

  private static double u(int i) {
    return 0.1 * Math.sin(Math.PI * i / 10);
  }

  private static double f(int i) {
    return 1e6 * u(i) + 3e4 * Math.cos(Math.PI * i / 10);
  }

  /** Rows in which {t}, {u} and {f} are in SI, or are divided by the number after the letter. */
  private static String rows(String layout) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(
            i ->
                Pattern.compile("\\{([tufi])([^}]*)}")
                        .matcher(layout)
                        .replaceAll(
                            match -> {
                              double value =
                                  switch (match.group(1)) {
                                    case "t" -> 0.1 * i;
                                    case "u" -> u(i);
                                    case "f" -> f(i);
                                    default -> i;
                                  };
                              return String.format(
                                  Locale.ROOT,
                                  "%.9f",
                                  value
                                      / (match.group(2).isEmpty()
                                          ? 1
                                          : Double.parseDouble(match.group(2))));
                            })
                    + "\n")
        .collect(Collectors.joining());
  }

  private static TestFiles.Hints columns(String displacement, String force) {
    return new TestFiles.Hints(
        Optional.empty(), Optional.empty(), Optional.of(displacement), Optional.of(force));
  }

  private TestFiles.Reading read(String text, TestFiles.Hints hints) throws IOException {
    return TestFiles.read(Files.writeString(folder.resolve("loop.csv"), text), hints);
  }

  private TestFiles.Reading read(String text) throws IOException {
    return read(
        text,
        new TestFiles.Hints(
            Optional.of(0.2), Optional.empty(), Optional.empty(), Optional.empty()));
  }

  private static void assertLoop(TestData table) {
    LoopTest test = (LoopTest) table;
    assertThat(test.displacement())
        .containsExactly(
            IntStream.range(0, SAMPLES).mapToDouble(LoopFilesTest::u).toArray(), within(1e-8));
    assertThat(test.force())
        .containsExactly(
            IntStream.range(0, SAMPLES).mapToDouble(LoopFilesTest::f).toArray(), within(1e-2));
    test.time()
        .ifPresent(
            time ->
                assertThat(time)
                    .containsExactly(
                        IntStream.range(0, SAMPLES).mapToDouble(i -> 0.1 * i).toArray(),
                        within(1e-8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              Time (s),Displacement (mm),Force (kN)|{t},{u1e-3},{f1e3}
              Time (S),Displacement (Mm),Force (K N)|{t},{u1e-3},{f1e3}
          force_N,time_ms,disp_in|{f},{t1e-3},{u.0254}
              ShearForce [MN],TIME [SEC],HorizDisp [CM]|{f1e6},{t},{u.01}
              Rig 2~Load,1441,kN~Time,Axial Force,Axial Displacement,Shear Force,Shear Displacement~Sec,kip,in,kips,in|{t},300,{u1},{f4448.2216152605},{u.0254}
              Time,Long Reference,Long Feedback,Lat Feedback,Long Force,Lat Force,Vert Force~s,mm,mm,mm,kN,kN,kN|{t},{u2e-3},{u1e-3},{u.1},{f1e3},{f1e5},{f1e2}
              t (s),Disp X (m),Disp Y (m),Fx (tf),Fy (tf),Fz (tf)|{t},{u100},{u},{f1e6},{f9806.65},90
              ,Vertical,,Horizontal~Time,Load,Disp,Load,Disp~(s),(kN),(mm),(kgf),(mm)|{t},{f1e2},{u1},{f9.80665},{u1e-3}
              时间/s,竖向力/kN,水平位移/mm,水平力/kN|{t},900,{u1e-3},{f1e3}
              時間（秒）,鉛直荷重(kN),水平変位(mm),水平荷重kN|{t},900,{u1e-3},{f1e3}
              Zeit in s;Weg in mm;Querkraft in kN;Temperatur in °C|{t};{u1e-3};{f1e3};21
              Tiempo (s),Desplazamiento (cm),Carga (tonf),Fuerza de corte (tonf)|{t},{u.01},90,{f9806.65}
              Tempo [s],Spostamento [mm],Forza orizzontale [daN],Forza verticale [daN]|{t},{u1e-3},{f10},9
              Time (s),Cycle,Shear strain (%),Force (lbf),Velocity (mm/s),Energy (kJ)|{t},{i},{u.002},{f4.4482216152605},{u},{i}
              Time Disp Force~s mm kN|{t} {u1e-3} {f1e3}
              Time (s)  Shear displacement (mm)  Shear force (kN)|{t}  {u1e-3}  {f1e3}
              Specimen,Maximum load,Maximum extension~,(kN),(mm)~1,104,100~Time,Extension,Load~(s),(mm),(kN)|{t},{u1e-3},{f1e3}
          """)
  void readsWhatMachinesWrite(String headings, String layout) throws IOException {
    List<TestData> tables = read(headings.replace('~', '\n') + "\n" + rows(layout)).tables();
    assertThat(tables).hasSize(1);
    assertThat(((LoopTest) tables.get(0)).time()).isPresent();
    assertLoop(tables.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              Displacement (mm),Force|{u1e-3},{f1e3}|--force-column 2:kN
              Displacement (mm),Force (t)|{u1e-3},{f1e3}|no known unit
              Displacement (mm),Force (10 kN)|{u1e-3},{f1e4}|no known unit
          Displacement (mm),Force kilo N|{u1e-3},{f1e3}|no known unit
          Displacement (mm),Force (mN)|{u1e-3},{f1e3}|no known unit
              Displacement (mm),Force (x10^3 kN)|{u1e-3},{f1e6}|power of ten
              Time,Displacement (mm),Force (kN)|{t},{u1e-3},{f1e3}|--time-column 1:s
              Displacement (mm),Axial load (kN)|{u1e-3},{f1e3}|'Axial load (kN)' cannot be taken
              Displacement (mm),Load (kN)|{u1e-3},1441|as a vertical load does
              Command displacement (mm),Force (kN)|{u1e-3},{f1e3}|--displacement-column
              Displacement (mm),Force 1 (kN),Force 2 (kN)|{u1e-3},{f1e3},{f2e3}|Choose one with --force-column
              Displacement (mm),LVDT (mm),Force (kN)|{u1e-3},{u1e-3},{f1e3}|Choose one with --displacement-column
              Displacement (mm),Shear stress (MPa)|{u1e-3},{f1e5}|stress or a ratio
              Displacement (mm),Force/Weight|{u1e-3},{f1e6}|stress or a ratio
              Displacement (mm),F/N|{u1e-3},{f1e6}|ratio
              Displacement (m),Force (kN)|{u1e-3},{f1e3}|Check its unit
              Shear strain (%),Force (kN)|{u.002},{f1e3}|--rubber-thickness
              Ux (mm),Uy (mm),Fx (kN),Fy (kN)|{u1e-3},{f2e3},{f1e3},{f1e3}|two horizontal directions
              Time (s),Displacement (mm),Force (kN)|{t-1},{u1e-3},{f1e3}|time goes back in line 3
              Displacement (mm),Force (kN)|{t},{u1e-3},{f1e3}|more cells than there are headings
          """)
  void refusesWhatIsUnclear(String headings, String layout, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(headings + "\n" + rows(layout), TestFiles.Hints.NONE))
        .withMessageContaining("loop.csv: ")
        .withMessageContaining(cause);
  }

  @Test
  void flagsNameColumnsAndUnits() throws IOException {
    assertLoop(read(rows("{f1e3},{u1e-3}"), columns("2:mm", "1:kN")).tables().get(0));
    assertLoop(
        read("Ch A,Ch B\nkN,mm\n" + rows("{f1e3},{u1e-3}"), columns("ch b", "Ch A"))
            .tables()
            .get(0));
    TestFiles.Reading axial =
        read(
            "Axial Force (kN),Axial Displacement (mm)\n" + rows("{f1e3},{u1e-3}"),
            columns("2", "Axial Force"));
    assertLoop(axial.tables().get(0));
    assertThat(axial.warnings()).hasSize(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(rows("{f},{u}"), columns("3", "1")))
        .withMessageContaining("from 1 to 2");
  }

  @Test
  void partsAFileIntoItsTests() throws IOException {
    String head = "Time (s),Displacement (mm),Force (kN)";
    String loop = rows("{t},{u1e-3},{f1e3}");
    assertThat(
            read(head + "\n" + loop + "Data Acquisition,,,Time:,4.1,Sec\n" + head + "\n" + loop)
                .tables())
        .allSatisfy(LoopFilesTest::assertLoop)
        .extracting(TestData::name)
        .containsExactly("loop.csv, test 1", "loop.csv, test 2");
    assertThat(
            read("Test,u (mm),F (kN)\n" + rows("slow,{u1e-3},{f1e3}") + rows("fast,{u1e-3},{f1e3}"))
                .tables())
        .allSatisfy(LoopFilesTest::assertLoop)
        .extracting(TestData::name)
        .containsExactly("loop.csv, slow", "loop.csv, fast");
    List<TestData> cycles =
        read(head + ",Cycle\n" + loop.replace("\n", ",1\n") + loop.replace("\n", ",2\n")).tables();
    assertThat(cycles).hasSize(1);
    assertThat(((LoopTest) cycles.get(0)).time().orElseThrow()[2 * SAMPLES - 1])
        .isCloseTo(8.1, within(1e-8));
  }

  @Test
  void leavesOutGapsAndKeepsTimeRising() throws IOException {
    String head = "Time (s),Displacement (mm),Force (kN)\n";
    String loop = rows("{t},{u1e-3},{f1e3}");
    assertLoop(
        read(head
                + loop.lines().findFirst().orElseThrow()
                + "\n0,NaN,NaN\n\n,,\n"
                + loop
                + "Max,100,104\n4.1,3\n")
            .tables()
            .get(0));
    LoopTest rounded =
        (LoopTest) read(head + loop.replaceAll("(?m)^(\\d)\\.\\d+", "$1")).tables().get(0);
    assertLoop(rounded);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(head + loop + "4.1,3,1O4\n"))
        .withMessageContaining("line 43 has '1O4'");
  }

  @Test
  void doesNotJoinRowsSilently() throws IOException {
    String head = "Displacement,Force\nmm,kN\n";
    String loop = rows("{u1e-3},{f1e3}");
    assertThat(read(head + loop + "Test,2\n" + loop).warnings())
        .singleElement()
        .asString()
        .contains("read as one test");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(head + loop + "mm,N\n" + loop))
        .withMessageContaining("line 44 changes the units");
  }

  @Test
  void readsAMeasuredTest() throws IOException {
    LoopTest test =
        (LoopTest)
            TestFiles.read(
                    Outside.shared("measured/bearings/lead-heating.csv"), TestFiles.Hints.NONE)
                .tables()
                .get(0);
    assertThat(test.force()).hasSize(7471);
    assertThat(test.force()[0]).isCloseTo(58_230, within(1e-6));
    assertThat(DoubleStream.of(test.displacement()).max().orElseThrow())
        .isCloseTo(0.1155, within(0.002));
  }
}
