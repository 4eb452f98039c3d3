package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.field.FieldReport.SaleLine;
import org.vendplan.domain.field.FieldReport.StockLine;
import org.vendplan.domain.field.FieldReport.VisitLine;

class FieldReportParserTest {
  @Test
  void keepsATimesOffsetAndALinesNumber() {
    var local = new StockLine("2026-01-05T01:00", "M", "cola", 5);
    var utc = new StockLine("2026-01-05T01:00:00Z", "M", "cola", 4);
    LocalDateTime time = LocalDateTime.of(2026, 1, 5, 1, 0);

    assertThat(FieldReportParser.read(new FieldReport(null, List.of(utc, local), null)))
        .containsExactly(
            new ReportedLine(new StockReading(time, "M", "cola", 4), 1, ZoneOffset.UTC),
            new ReportedLine(new StockReading(time, "M", "cola", 5), 2, null));
  }

  @ParameterizedTest
  @CsvSource({"a1, 1", ", 2"})
  void equalSalesAreOneOnlyIfTheyHaveAnId(String id, int sales) {
    var line = new SaleLine("2026-01-05T09:00", "M", "cola", null, null, id);

    assertThat(FieldReportParser.read(new FieldReport(List.of(line, line), null, null)))
        .hasSize(sales);
  }

  @Test
  void namesEveryBadField() {
    var stock = new StockLine("noon", "M", "cola", -1);
    var visit = new VisitLine("2026-01-05", "M", "cola", 2, null, 3);

    assertThatThrownBy(
            () -> FieldReportParser.read(new FieldReport(null, List.of(stock), List.of(visit))))
        .hasMessageContainingAll(
            "stock, row 1, column time",
            "stock, row 1, column stock",
            "visits, row 1, column filled: is required",
            "column removed: '3' must be from 0 to 2");
  }
}
