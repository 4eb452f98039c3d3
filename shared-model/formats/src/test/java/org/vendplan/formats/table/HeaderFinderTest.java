package org.vendplan.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.formats.file.FileNotation;

class HeaderFinderTest {
  private final PriceTableFixture table = new PriceTableFixture();

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "|"})
  void findsTheHeaderUnderATitleInAnyDialect(String separator) throws IOException {
    assertThat(table.read("Price list\n\nPrice#Product\n2#cola".replace("#", separator)))
        .containsExactly("cola=2");
  }

  @Test
  void refusesAFileOfBlankLines() {
    assertThatThrownBy(() -> table.read("\n\n")).hasMessage("t.csv: is empty");
  }

  @Test
  void findsTheTableAmongAWorkbooksSheets() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Cover").value(0, 0, "Prices");
      var sheet = book.newWorksheet("Data");
      sheet.value(2, 0, "product");
      sheet.value(2, 1, "price");
      sheet.value(3, 0, "cola");
      sheet.value(3, 1, 1.125);
    }
    assertThat(table.read(out.toByteArray(), new FileNotation())).containsExactly("cola=1.125");
    assertThat(table.problems.warnings().toString()).contains("only 'Data' was read");
  }
}
