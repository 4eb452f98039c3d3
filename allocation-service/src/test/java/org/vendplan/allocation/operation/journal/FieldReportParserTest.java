package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.field.FieldReport.SaleLine;
import org.vendplan.domain.field.FieldReport.StockLine;
import org.vendplan.domain.field.FieldReport.VisitLine;

class FieldReportParserTest {
  private static List<ReportedFact> readInSeoul(FieldReport report) {
    return FieldReportParser.read(report, machine -> ZoneId.of("Asia/Seoul"));
  }

  @Test
  void convertsATimeWithAnOffsetToTheMachinesZone() {
    var line = new StockLine("2026-01-05T01:00:00Z", "M", "cola", 4);

    assertThat(readInSeoul(new FieldReport(null, List.of(line), null)))
        .containsExactly(new StockReading(LocalDateTime.of(2026, 1, 5, 10, 0), "M", "cola", 4));
  }

  @ParameterizedTest
  @CsvSource({"a1, 1", ", 2"})
  void equalSalesAreOneOnlyIfTheyHaveAnId(String id, int sales) {
    var line = new SaleLine("2026-01-05T09:00", "M", "cola", null, null, id);

    assertThat(readInSeoul(new FieldReport(List.of(line, line), null, null))).hasSize(sales);
  }

  @Test
  void namesEveryBadField() {
    var stock = new StockLine("noon", "M", "cola", -1);
    var visit = new VisitLine("2026-01-05", "M", "cola", 2, null, 3);

    assertThatThrownBy(() -> readInSeoul(new FieldReport(null, List.of(stock), List.of(visit))))
        .hasMessageContainingAll(
            "stock, row 1, column time",
            "stock, row 1, column stock",
            "visits, row 1, column filled: is required",
            "column removed: '3' must be from 0 to 2");
  }
}
