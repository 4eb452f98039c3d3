package org.vendplan.formats.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.formats.table.PriceTableFixture;

class EncodedTextTest {
  private final PriceTableFixture table = new PriceTableFixture();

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
      assertThat(
              table.read(("product,price\n" + name + ",2\n").getBytes(charset), new FileNotation()))
          .containsExactly(name + "=2");
    }
  }

  @Test
  void takesAGivenEncoding() throws IOException {
    assertThat(
            table.read(
                "product,price\nКвас,2".getBytes("windows-1251"),
                FileNotation.named("cp1251", null)))
        .containsExactly("Квас=2");
    assertThat(table.problems.warnings()).isEmpty();
  }

  @Test
  void warnsOfAGuessWithAnExample() throws IOException {
    table.read("product,price\nCafé,2".getBytes(ISO_8859_1), new FileNotation());
    assertThat(table.problems.warnings().toString())
        .contains("was read as Windows-1252, as in 'Café'");
  }

  @Test
  void namesAnOldWorkbookAsSuch() {
    byte[] xls = HexFormat.of().parseHex("d0cf11e000000000");
    assertThatThrownBy(() -> table.read(xls, new FileNotation()))
        .hasMessageContaining("damaged xls workbook, one from before Excel 97");
  }
}
