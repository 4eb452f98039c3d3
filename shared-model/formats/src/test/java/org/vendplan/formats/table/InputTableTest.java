package org.vendplan.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;

class InputTableTest {
  private final InputProblems problems = new InputProblems();

  private List<String> read(byte[] bytes, FileNotation notation) throws IOException {
    List<String> rows = new ArrayList<>();
    InputTable.open(
            TableSource.of("t.csv", () -> new ByteArrayInputStream(bytes), notation),
            ExpectedColumns.required("product", "price"),
            problems)
        .ifPresent(
            table ->
                table.forEach(
                    row ->
                        rows.add(
                            row.name("product")
                                + "="
                                + NumberFormats.plain(row.decimal("price", NumberRange.SIGNED)))));
    problems.throwIfErrors();
    return rows;
  }

  private List<String> read(String text) throws IOException {
    return read(text.getBytes(UTF_8), new FileNotation());
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Süd Café Größe AÇÃO Crème Jalapeño Müller’s Öl Éclair Smørrebrød",
    "GBK,可乐 雪碧 矿泉水 红牛 绿茶 薯片 咖啡 一号楼 康师傅冰红茶 士力架",
    "x-windows-949,콜라 사이다 생수 커피 새우깡 강남역 포카리스웨트 초코파이 물 비타500",
    "windows-31j,コーラ お茶 緑茶 水 缶コーヒー 新宿駅 ﾎﾟｶﾘｽｴｯﾄ 午後の紅茶",
    "UTF-16LE,콜라",
    "UTF-16,可乐"
  })
  void tellsTheEncodingFromOneName(String charset, String names) throws IOException {
    for (String name : names.split(" ", -1)) {
      assertThat(read(("product,price\n" + name + ",2\n").getBytes(charset), new FileNotation()))
          .containsExactly(name + "=2");
    }
  }

  @Test
  void takesAGivenEncoding() throws IOException {
    assertThat(
            read(
                "product,price\nКвас,2".getBytes("windows-1251"),
                FileNotation.named("cp1251", null)))
        .containsExactly("Квас=2");
    assertThat(problems.warnings()).isEmpty();
  }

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
    assertThat(read("Product;Price (EUR)\ncola;" + cell)).containsExactly("cola=" + value);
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
              read(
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
    assertThat(read("product;price\na;1.500\nb;2,5")).containsExactly("a=1500", "b=2.5");
    assertThat(read("product;price\na;1.500".getBytes(UTF_8), FileNotation.named(null, "point")))
        .containsExactly("a=1.5");
    assertThatThrownBy(() -> read("product;price\na;1.500")).hasMessageContaining("decimal_mark");
  }

  @Test
  void tellsATotalsRowFromAProductCalledTotal() throws IOException {
    assertThat(read("product,price\na,1\nb,2\nTotal,3")).containsExactly("a=1", "b=2");
    assertThat(read("price,product\n1,a\n,합 계")).containsExactly("a=1");
    assertThat(read("product,price\na,1\nb,2\nTotal,1.5"))
        .containsExactly("a=1", "b=2", "Total=1.5");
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
    assertThat(read(out.toByteArray(), new FileNotation())).containsExactly("cola=1.125");
    assertThat(problems.warnings().toString()).contains("only 'Data' was read");
  }

  @ParameterizedTest
  @CsvSource({"x,40000,'32,767 characters'", "'x,',2001,'2,000 columns'", "x,5000000,4 MB"})
  void refusesARowBeyondTheLimits(String piece, int times, String limit) {
    assertThatThrownBy(() -> read("product,price\n" + piece.repeat(times)))
        .hasMessageContaining("limit of " + limit);
  }

  @ParameterizedTest
  @CsvSource({"<c/>,2000000,limit of 4 MB", "<c r=\"ZZZZZZ1\"/>,1,last column"})
  void refusesAWorkbookThatWouldFillTheMemory(String cell, int times, String cause)
      throws IOException {
    byte[] book = zip("xl/workbook.xml", "<row>" + cell.repeat(times));
    assertThatThrownBy(() -> read(book, new FileNotation())).hasMessageContaining(cause);
  }

  @Test
  void refusesAZipThatUnderstatesItsSize() throws IOException {
    byte[] book = zip("xl/workbook.xml", " ".repeat(100_000));
    int directory = new String(book, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
    assertThatThrownBy(() -> read(book, new FileNotation()))
        .hasMessageContaining("more than the zip declares");
  }

  private static byte[] zip(String name, String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    }
    return out.toByteArray();
  }
}
