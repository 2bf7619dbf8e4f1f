package org.isoquake.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\mu_{slow}           | μ<slow]
          $K_\\mathrm{eff}^2$   | K<eff]>2]
          \\Delta{}T_\\alpha    | ΔT<α]
          \\Sigma\\sigma\\omega | Σσω
          T₁₂ in m²             | T<12] in m>2]
          moat\\_force in \\$   | moat_force in $
          隔震_层               | 隔震<层]
          """)
  void aLabelBecomesLettersAndScripts(String label, String expected) {
    assertThat(
            Markup.parse(label)
                .replace(Markup.SUBSCRIPT, '<')
                .replace(Markup.SUPERSCRIPT, '>')
                .replace(Markup.BASELINE, ']'))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          moat_force | Write _{force}
          \\lamda    | Did you mean \\lambda?
          K_{d       | not closed
          K}         | has no {
          K^         | Nothing follows
          K_{a_b}    | cannot contain another
          $K         | A $ is not closed
          K\\        | must start a symbol
          {}         | no text
          """)
  void aMalformedLabelIsExplained(String label, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Markup.parse(label))
        .withMessageContaining(advice);
  }

  @Test
  void aPlainNameKeepsItsUnderscore() {
    assertThat(new Text("k_sub", 8, false).runs())
        .extracting(Text.Run::letters)
        .containsExactly("k_sub");
  }

  @Test
  void aSubscriptAndASuperscriptStandAboveEachOther() {
    List<Text.Run> runs = new Text(Markup.parse("K_d^2"), 8, false).runs();
    assertThat(runs.get(1).x()).isEqualTo(runs.get(0).width()).isEqualTo(runs.get(2).x());
    assertThat(runs.get(1).drop()).isPositive();
    assertThat(runs.get(2).drop()).isNegative();
  }

  @Test
  void thePackedFontsHaveEverySymbol() {
    assertThat(Fonts.packedFontsShow("αβγδεζηθικλμνξοπρστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩϑ×·±≤≥∞′…−≈"))
        .isTrue();
  }
}
