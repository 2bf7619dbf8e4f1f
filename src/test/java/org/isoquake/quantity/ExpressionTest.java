package org.isoquake.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final Map<String, Dimension> VARIABLES =
      Map.of("Kd", Dimension.NONE, "m", Dimension.NONE, "k", Dimension.STIFFNESS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.093 kN/mm * Kd  | 4372000      | 1 | 0 | -2
          26000 kN * Kd^0.5 | 52e6         | 1 | 1 | -2
          1/550             | 0.00181818182 | 0 | 0 | 0
          40 cm2/s3         | 0.004        | 0 | 2 | -3
          0.5 g             | 4.903325     | 0 | 1 | -2
          70 gal            | 0.7          | 0 | 1 | -2
          1.5 Hz            | 9.42477796   | 0 | 0 | -1
          100 kip/in        | 17512683.5   | 1 | 0 | -2
          4 ksi             | 27579029.2   | 1 | -1 | -2
          150 pcf           | 23563.1196   | 1 | -2 | -2
          980.665 kN / g    | 1e5          | 1 | 0 | 0
          9 kN/m * m        | 36000        | 1 | 0 | -2
          2 t*m             | 8000         | 1 | 0 | 0
          10 kN / 2 mm      | 5e6          | 1 | 0 | -2
          3 m²              | 3            | 0 | 2 | 0
          2 kN s/m          | 2000         | 1 | 0 | -1
          3,6 m             | 3.6          | 0 | 1 | 0
          1.5D+02 mm        | 0.15         | 0 | 1 | 0
          5 %               | 0.05         | 0 | 0 | 0
          k * (1 + Kd) / 2  | 10           | 1 | 0 | -2
          12 ft-6 in        | 3.81         | 0 | 1 | 0
          12′-6 1/2″        | 3.8227       | 0 | 1 | 0
          2 tonf            | 19613.3      | 1 | 1 | -2
          3 daN + 1 KN      | 1030         | 1 | 1 | -2
          30 Mpa            | 3e7          | 1 | -1 | -2
          4 kN-s2/m         | 4000         | 1 | 0 | 0
          -2^2              | -4           | 0 | 0 | 0
          """)
  void readsValuesAndDimensions(
      String text, double value, double mass, double length, double time) {
    Expression expression = Expression.parse(text, VARIABLES);
    assertThat(expression.evaluate(name -> 4)).isCloseTo(value, withinPercentage(1e-6));
    assertThat(expression.dimension()).isEqualTo(new Dimension(mass, length, time));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3 ton     | t and tonf
          12 ft - 6 in | a sum or a difference
          2 Kd      | write * Kd
          2 * kd    | Did you mean 'Kd'?
          1,800 t   | ambiguous
          1 m + 1 s | cannot be added
          (1 + 2    | closing bracket
          k^Kd      | fixed value
          1 800 t   | an operator
          """)
  void saysWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> Expression.parse(text, VARIABLES))
        .isInstanceOf(QuantityException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 2000)
  void anyTextIsReadOrRefusedWithAMessage(
      @ForAll
          @Chars({'1', '.', ',', 'e', 'm', 'k', 'N', '^', '(', ')', '*', '/', '-', ' ', '%', '2'})
          @StringLength(max = 12)
          String text) {
    Throwable thrown =
        org.assertj.core.api.Assertions.catchThrowable(() -> Expression.parse(text, VARIABLES));
    assertThat(thrown == null || thrown instanceof QuantityException)
        .as(text + ": " + thrown)
        .isTrue();
  }
}
