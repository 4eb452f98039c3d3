package org.vendplan.runtime.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
  void aChartHasRoundTicksAndIncludesZero() {
    LineChart chart =
        LineChart.of(
            "",
            List.of(
                new LineChart.DataSeries("a", "", new double[] {0, 10}, new double[] {-500, 2500})),
            0,
            10,
            String::valueOf,
            LineChart::compact);
    assertThat(chart.up())
        .extracting(LineChart.AxisTick::text)
        .containsExactly("-1K", "0", "1K", "2K", "3K");
    assertThat(chart.lines().get(0).points()).isEqualTo("0.00,87.50 100.00,12.50");
  }
}
