package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.intake.SampleExports;

class ExportContainersTest extends SalesLogFixture {
  private static final String HEADER = "Date,Machine,Product,Qty\n";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("containers")
  void readsEachContainerWhateverItsName(String container) throws IOException {
    fileName = "export.xls";
    assertThat(totals(SampleExports.all().get(container)))
        .containsExactly("Pier Nuts 1 0", "Pier Water 2 0");
    assertThat(summary().lastDay()).isEqualTo("2026-05-15");
  }

  static Set<String> containers() throws IOException {
    return SampleExports.all().keySet();
  }

  @Test
  void readsEverySheetButAHiddenOne() throws IOException {
    byte[] book =
        workbook(
            sheets -> {
              fill(sheets.newWorksheet("April"), HEADER + "2026-04-14,Pier,Water,2");
              fill(sheets.newWorksheet("Old"), HEADER + "2026-03-14,Pier,Water,50")
                  .setVisibilityState(VisibilityState.HIDDEN);
              fill(sheets.newWorksheet("May"), HEADER + "2026-05-14,Pier,Water,3");
            });
    assertThat(totals(book)).containsExactly("Pier Water 5 0");
    assertThat(notes()).contains("'Old' is hidden", "read 'April', 'May'");
  }

  @Test
  void aMergedNameHoldsForEachRowAndAMergedAmountCountsOnce() throws IOException {
    byte[] book =
        workbook(
            sheets -> {
              Worksheet sheet =
                  fill(
                      sheets.newWorksheet("May"),
                      "Date,Machine,Product,Qty,Amount\n"
                          + "2026-05-14,Pier,Water,2,5\n"
                          + "2026-05-15,,Water,3,");
              sheet.range(1, 1, 2, 1).merge();
              sheet.range(1, 4, 2, 4).merge();
            });
    assertThat(totals(book)).containsExactly("Pier Water 5 5");
  }

  @Test
  void readsIsoDateCellsAndCountsRowsThatHaveNoNumber() throws IOException {
    String rows =
        """
        <worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>
        <row><c t="inlineStr"><is><t>Date</t></is></c><c t="inlineStr"><is><t>Product</t></is></c></row>
        <row><c t="d"><v>2026-05-14T09:10:11</v></c><c t="inlineStr"><is><t>Water</t></is></c></row>
        <row><c t="inlineStr"><is><t>soon</t></is></c><c t="inlineStr"><is><t>Water</t></is></c></row>
        </sheetData></worksheet>
        """;
    Map<String, String> parts = new TreeMap<>();
    try (var zip =
        new ZipFile(
            Files.write(
                    folder.resolve("book"),
                    workbook(sheets -> fill(sheets.newWorksheet("May"), "x")))
                .toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        parts.put(part.getName(), new String(zip.getInputStream(part).readAllBytes(), UTF_8));
      }
    }
    parts.put("xl/worksheets/sheet1.xml", rows);
    assertThat(totals(SampleExports.zip(parts))).containsExactly("machine Water 1 0");
    assertThat(warnings()).contains("set aside: row 3");
  }

  @Test
  void countsOnceWhatTwoFilesOfAZipBothHold() throws IOException {
    String both = "2026-05-15 09:10:11,Pier,Water,2\n";
    assertThat(
            totals(
                SampleExports.zip(
                    Map.of(
                        "a.csv",
                        HEADER + "2026-05-14 08:00:01,Pier,Water,1\n" + both,
                        "b.csv",
                        HEADER + both))))
        .containsExactly("Pier Water 3 0");
  }

  @Test
  void filesOfTheSameDaysAreMachines() throws IOException {
    String log = "Date,Product\n2026-05-14,Water\n";
    assertThat(totals(SampleExports.zip(Map.of("Dock.csv", log, "Pier.csv", log))))
        .containsExactly("Dock Water 1 0", "Pier Water 1 0");
  }

  @Test
  void readsQuotesAsExportsWriteThem() throws IOException {
    assertThat(
            totals(
                HEADER
                    + """
                    2026-05-14,="004","Giant" Pretzel,1
                    2026-05-14,="004","Wrap 8\\" Veggie",2
                    """))
        .containsExactly("004 \"Giant\" Pretzel 1 0", "004 Wrap 8\" Veggie 2 0");
  }

  @Test
  void aQuoteThatIsLeftOpenSwallowsNoRows() throws IOException {
    assertThat(
            totals(
                HEADER
                    + "2026-05-14,Pier,\"Roll 4,1\n"
                    + "2026-05-15,Pier,Water,2\n"
                    + "2026-05-16,Pier,Roll 8\",4\n"))
        .containsExactly("Pier \"Roll 4 1 0", "Pier Roll 8\" 4 0", "Pier Water 2 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%PDF-1.7|it is a PDF",
        "<?xml version=\"1.0\"?><sales/>|it is XML, but no spreadsheet"
      })
  void namesAFormatThatItCannotRead(String content, String cause) {
    assertThatThrownBy(() -> totals(content)).hasMessageContaining(cause);
  }

  @Test
  void readsNoFileThatAnEntityNames() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "Hidden");
    String book =
        SampleExports.EXCEL_XML
            .replace("?>", "?><!DOCTYPE w [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>")
            .replace("Water", "&e;");
    assertThatThrownBy(() -> totals(book))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("Hidden");
  }

  private static byte[] workbook(Consumer<Workbook> content) throws IOException {
    var out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      content.accept(book);
    }
    return out.toByteArray();
  }

  private static Worksheet fill(Worksheet sheet, String table) {
    List<String> lines = table.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }
}
