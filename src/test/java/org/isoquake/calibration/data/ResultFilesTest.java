package org.isoquake.calibration.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFilesTest {
  private static final TestFiles.Hints RUBBER =
      new TestFiles.Hints(Optional.of(0.2), Optional.empty(), Optional.empty(), Optional.empty());
  @TempDir Path folder;

  private TestFiles.Reading read(String text, TestFiles.Hints hints) throws IOException {
    return TestFiles.read(
        Files.writeString(folder.resolve("table.csv"), text.replace('~', '\n')), hints);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Shear strain (%),Keff (kN/mm),Damping (%)~50,1.5,20~100,1.2,15",
        "HDR 600~No.,γ (-),Kh (kN/m),heq,Kv (kN/mm)~1,0.5,1500,0.2,900~2,1.0,1200,0.15,900",
        "Amplitude;Effective stiffness;Damping ratio~D;Keff;ξ~mm;kN/mm;%~±100;1,5;20~±200;1,2;15",
        "Displacement (mm),Fmax (kN),Keff_kN_mm,EDC"
            + " (kN·m)~100,150,1.5,18.849556~200,240,1.2,45.238934",
        "Type H~Property,Unit,γ = 50%,γ = 100%~Keff,kN/mm,1.5,1.2~Damping,%,20,15",
        "Shear strain (%),50,100~Effective stiffness (N/mm),1500,1200~Equivalent damping,20%,15%",
        "试件编号,剪应变/%,等效刚度/(kN·mm⁻¹),等效阻尼比/%~A,50,1.5,20~A,100,1.2,15",
        "strain Keff(kN/mm) beta~50 1.5 20~100 1.2 15"
      })
  void readsSummaries(String text) throws IOException {
    CycleSummary summary = (CycleSummary) read(text, RUBBER).tables().get(0);
    assertThat(
            summary.rows().stream()
                .flatMapToDouble(
                    row -> DoubleStream.of(row.amplitude(), row.stiffness() / 1e6, row.damping()))
                .toArray())
        .containsExactly(new double[] {0.1, 1.5, 0.2, 0.2, 1.2, 0.15}, within(1e-7));
  }

  @Test
  void takesThePeriodOfTheTestAndNotOfTheBuilding() throws IOException {
    String text =
        "D (mm),Keff (kN/mm),xi (%),Effective period (s),f (Hz)~100,1.5,20,3,0.5~200,1.2,15,3.3,";
    List<CycleSummary.Row> rows = ((CycleSummary) read(text, RUBBER).tables().get(0)).rows();
    assertThat(rows.get(0).period().orElseThrow()).isCloseTo(2, within(1e-12));
    assertThat(rows.get(1).period()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Serial No.,Keff (kN/mm),Qd (kN)~Design"
            + " value,1,90~A1,1.1,95~A2,1.2,99~+15%,1.15,104~Mean,1.15,97~Std"
            + " dev,0.07,2.8~Tolerance,±15%,±15%",
        "Bearing,Kv (kN/mm),Design Keff (kN/mm),Kh (kN/mm),Keff dev. (%),Qd (kN),ΔQd (kN),Qd"
            + " (%),Result~A1,900,1,1.1,10,95,5,5,Pass~A2,910,1,1.2,20,99,9,9,Pass",
        "ID,Strain (%),Keff (kN/m),Characteristic strength Qd"
            + " (N)~A1,100,1100,95000~A2,100,1200,99000",
        "Serial number,A1,A2,Average~Keff (kN/mm),1.1,1.2,1.15~Qd (kN),95,99,97",
        "製造番号,等価剛性(kN/mm),切片荷重(kN)~A1,1.1,95~A2,1.2,99~平均,1.15,97",
        "Serial,Design,,Measured~,Keff,Qd,Keff,Qd~,kN/mm,kN,kN/mm,kN~A1,1,90,1.1,95~A2,1,90,1.2,99",
        ",Design,,Measured~Serial,Keff,Qd,Keff,Qd~,kN/mm,kN,kN/mm,kN~A1,1,90,1.1,95~A2,1,90,1.2,99"
      })
  void readsProductionTests(String text) throws IOException {
    List<ProductionTable.Row> rows =
        ((ProductionTable) read(text, TestFiles.Hints.NONE).tables().get(0)).rows();
    assertThat(rows).extracting(ProductionTable.Row::bearing).containsExactly("A1", "A2");
    assertThat(
            rows.stream()
                .flatMap(row -> row.values().values().stream())
                .mapToDouble(value -> value)
                .toArray())
        .containsExactly(new double[] {1.1e6, 95e3, 1.2e6, 99e3}, within(1e-6));
  }

  @Test
  void readsAWorkbook() throws IOException {
    Path file = folder.resolve("report.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Results");
      sheet.value(0, 0, "Production tests");
      sheet.value(2, 1, "Serial");
      sheet.value(2, 2, "heq");
      for (int i = 0; i < 3; i++) {
        sheet.value(3 + i, 1, 1001 + i);
        sheet.value(3 + i, 2, 0.25);
      }
    }
    assertThat(((ProductionTable) TestFiles.read(file, RUBBER).tables().get(0)).rows())
        .allSatisfy(
            row ->
                assertThat(row.values())
                    .containsEntry(ProductionTable.Property.EFFECTIVE_DAMPING, 0.25))
        .extracting(ProductionTable.Row::bearing)
        .containsExactly("1001", "1002", "1003");
  }

  @Test
  void fillsMergedCellsOfCycles() throws IOException {
    String text =
        "Lot,Isolator,Cycle,Dmax (in),mu (%),K2"
            + " (kip/in)~L1,7,1,10,6,5~,,2,,5,5~,,Avg,,5.5,5~,8,1,10,7,5~,,2,,6,n/a";
    List<ProductionTable.Row> rows = ((ProductionTable) read(text, RUBBER).tables().get(0)).rows();
    assertThat(rows).extracting(ProductionTable.Row::bearing).containsExactly("7", "7", "8", "8");
    assertThat(rows.get(3).lot()).contains("L1");
    assertThat(rows.get(3).amplitude().orElseThrow()).isCloseTo(0.254, within(1e-12));
    assertThat(rows.get(3).values())
        .containsExactly(Map.entry(ProductionTable.Property.FRICTION, 0.06));
    assertThat(rows.get(0).values().get(ProductionTable.Property.POST_YIELD_STIFFNESS))
        .isCloseTo(875_634.2, within(0.1));
  }

  @Test
  void oneRepeatedAmplitudeMeansManyBearings() throws IOException {
    assertThat(read("D (mm),Keff (kN/mm),xi (%)~100,1.5,20~101,1.4,21", RUBBER).tables().get(0))
        .isInstanceOf(ProductionTable.class);
    assertThat(
            read("Cycle,D (mm),Keff (kN/mm),xi (%)~1,100,1.5,20~2,101,1.4,21", RUBBER)
                .tables()
                .get(0))
        .isInstanceOf(CycleSummary.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              Strain (%),Keff (kN/mm),Damping (%)~50,1.5,0.2~100,1.2,0.15|percentage or a ratio
              Strain (%),Keff (kN/mm),Damping~50,1.5,20~100,1.2,0.15|percentage or a ratio
              Strain (%),Keff (kN/mm),Damping (%)~0.5,1.5,20~1.0,1.2,15|percentage or a ratio
              Strain,Keff (kN/mm),Damping (%)~0.5,1.5,20~100,1.2,15|percentage or a ratio
              Strain (%),Keff,Damping (%)~50,1.5,20~100,1.2,15|no known unit
              Strain (%),Keff (kN/m),Damping (%)~50,1.5,20~100,1.2,15|not plausible
              Strain (%),Keff (kN/mm)~50,1.5~100,1.2|no column for their effective damping
              D (mm),Keff (kN/mm),EDC (kJ)~100,1.5,18849~200,1.2,45238|Check the units
              Serial,Keff 1 (kN/mm),Keff 2 (kN/mm)~A,1.5,1.4~B,1.2,1.1|could be the effective stiffness
              Name,D (mm),Keff (kN/mm),xi (%)~A,100,1.5,20~B,150,1.4,19~C,100,1.5,20~D,150,1.4,19|could name bearings
          Serial,Type,Keff (kN/mm)~A,LRB600,1.5~B,LRB800,2.2|several types
              Serial,Keff (kN/mm)~A,1.5~B,1.3~,1.4|names no bearing
              Serial,Keff (kN/mm)~A,1.5~B,1.3*~C,1.4*|line 3
              Serial,Keff (kN/mm)~A,1.5~B,1.3~Serial,Qd (kN)~A,95~B,99|second table
          """)
  void refusesWhatIsUnclear(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text, RUBBER))
        .withMessageContaining("table.csv: ")
        .withMessageContaining(cause);
  }
}
