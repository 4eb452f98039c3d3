package org.vendplan.intake.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.formats.table.TableSource;

class FieldFileKindTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,product,stock | READINGS",
        "time,product,stock,stock | READINGS",
        "time,product,filled,stock | VISITS",
        "machine,product,Sold out | STOCK_OUTS",
        "time,product,qty,stock | SALES",
        "Datum,Artikel,stock | SALES"
      })
  void tellsATablesKindFromItsHeader(String header, FieldFileKind kind) throws IOException {
    var source = TableSource.of("t.csv", () -> new ByteArrayInputStream(header.getBytes(UTF_8)));
    assertThat(FieldFileKind.of(source)).isEqualTo(kind);
  }
}
