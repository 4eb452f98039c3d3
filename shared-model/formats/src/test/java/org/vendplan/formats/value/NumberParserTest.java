package org.vendplan.formats.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.table.PriceTableFixture;

class NumberParserTest {
  private final PriceTableFixture table = new PriceTableFixture();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.234,50 EUR|1234.5",
        "US$1,234.50|1234.5",
        "1,500원|1500",
        "１，５００円|1500",
        "\\1,500|1500",
        "kr. 12,50|12.5",
        "(2.50)|-2.5",
        "2,50-|-2.5",
        "3,- €|3",
        "1 234,5|1234.5",
        "0,125|0.125",
        "1.5E3|1500"
      })
  void readsMoneyAsItIsWritten(String cell, String value) throws IOException {
    assertThat(table.read("Product;Price (EUR)\ncola;" + cell)).containsExactly("cola=" + value);
  }

  @Test
  void readsBackRandomNumbers() throws IOException {
    Random random = new Random(1);
    for (String language : List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR", "en-IN")) {
      java.text.NumberFormat money =
          java.text.NumberFormat.getCurrencyInstance(Locale.forLanguageTag(language));
      double[] prices =
          random
              .ints(100, -99_999_999, 99_999_999)
              .mapToDouble(cents -> (cents >> random.nextInt(24)) / 100.0)
              .toArray();
      assertThat(
              table.read(
                  "product\tprice\n"
                      + Arrays.stream(prices)
                          .mapToObj(price -> "a\t" + money.format(price) + "\n")
                          .collect(Collectors.joining())))
          .isEqualTo(
              Arrays.stream(prices).mapToObj(price -> "a=" + NumberFormats.plain(price)).toList());
    }
  }

  @Test
  void settlesADoubtfulNumberOnlyByEvidenceOrFlag() throws IOException {
    assertThat(table.read("product;price\na;1.500\nb;2,5")).containsExactly("a=1500", "b=2.5");
    assertThat(
            table.read("product;price\na;1.500".getBytes(UTF_8), FileNotation.named(null, "point")))
        .containsExactly("a=1.5");
    assertThatThrownBy(() -> table.read("product;price\na;1.500"))
        .hasMessageContaining("decimal_mark");
  }

  @Test
  void takesTheOnlyReadingThatIsInRange() {
    var numbers = new NumberParser(() -> NumberParser.UNKNOWN);
    assertThat(numbers.parse("48.775", new NumberRange(-90, 90))).isEqualTo(48.775);
  }

  @Test
  void readsAPercentageAsAShare() {
    assertThat(NumberParser.WITH_POINT.parse("12.5 %")).isEqualTo(0.125);
  }
}
