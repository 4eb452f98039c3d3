package org.vendplan.formats.container;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.table.PriceTableFixture;

class XlsxPartPrescanTest {
  private final PriceTableFixture table = new PriceTableFixture();

  @ParameterizedTest
  @CsvSource({"<c/>,2000000,limit of 4 MB", "<c r=\"ZZZZZZ1\"/>,1,last column"})
  void refusesAWorkbookThatWouldFillTheMemory(String cell, int times, String cause)
      throws IOException {
    byte[] book = PriceTableFixture.zip("xl/workbook.xml", "<row>" + cell.repeat(times));
    assertThatThrownBy(() -> table.read(book, new FileNotation())).hasMessageContaining(cause);
  }
}
