package org.vendplan.runtime.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineChartTest {
  private static LineChart chart(double from, double to, double[] x, double[] y) {
    var series = new LineChart.DataSeries("profit", "", x, y);
    return LineChart.of("", List.of(series), from, to, String::valueOf, LineChart::compact);
  }

  @Test
  void theVerticalAxisHasRoundTicksAroundTheValues() {
    LineChart chart = chart(0, 10, new double[] {0, 10}, new double[] {-500, 2500});

    assertThat(chart.yTicks())
        .extracting(LineChart.AxisTick::text)
        .containsExactly("-1K", "0", "1K", "2K", "3K");
    assertThat(chart.lines().get(0).points()).isEqualTo("0.00,87.50 100.00,12.50");
  }

  @Test
  void theHorizontalTicksAreMultiplesOfARoundStep() {
    LineChart chart = chart(3, 23, new double[] {3}, new double[] {1});

    assertThat(chart.xTicks())
        .extracting(LineChart.AxisTick::text)
        .containsExactly("5", "10", "15", "20");
    assertThat(chart.xTicks().get(0).at()).isEqualTo("10.00");
  }

  @Test
  void aSeriesWithoutPointsIsLeftOut() {
    assertThat(chart(0, 10, new double[0], new double[0]).lines()).isEmpty();
  }
}
