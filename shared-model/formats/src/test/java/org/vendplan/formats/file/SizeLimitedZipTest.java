package org.vendplan.formats.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.vendplan.formats.table.PriceTableFixture;

class SizeLimitedZipTest {
  private final PriceTableFixture table = new PriceTableFixture();

  @Test
  void refusesAZipThatUnderstatesItsSize() throws IOException {
    byte[] book = PriceTableFixture.zip("xl/workbook.xml", " ".repeat(100_000));
    int directory = new String(book, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
    assertThatThrownBy(() -> table.read(book, new FileNotation()))
        .hasMessageContaining("more than the zip declares");
  }
}
