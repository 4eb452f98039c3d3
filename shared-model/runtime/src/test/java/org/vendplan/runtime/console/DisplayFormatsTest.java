package org.vendplan.runtime.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayFormatsTest {
  @ParameterizedTest
  @CsvSource({
    "12.345, EUR, €12.35",
    "-1234.5, usd, '−$1,235'",
    "12.5, KRW, ₩13",
    "-0.001, EUR, €0.00",
    "5, CHF, 5.00 CHF",
    "5, Taler, 5.00 Taler",
    "5, '', 5.00"
  })
  void writesMoneyInTheNetworksCurrency(double amount, String currency, String text) {
    assertThat(DisplayFormats.money(amount, currency).replace('\u00a0', ' ')).isEqualTo(text);
  }

  @Test
  void aGainAlwaysHasASign() {
    assertThat(DisplayFormats.gain(5, "EUR")).isEqualTo("+€5.00");
    assertThat(DisplayFormats.gain(-5, "EUR")).isEqualTo("−€5.00");
  }

  @ParameterizedTest
  @CsvSource({"1, day", "1.04, day", "3.5, 3.5 days", "10, 10 days"})
  void writesAnIntervalToFollowTheWordEvery(double days, String text) {
    assertThat(DisplayFormats.days(days)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"no vans, No vans.", "No vans., No vans.", "'', ''"})
  void turnsAMessageIntoASentence(String message, String sentence) {
    assertThat(DisplayFormats.sentence(message)).isEqualTo(sentence);
  }
}
