package org.vendplan.intake.dex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DexSegmentTest {
  @ParameterizedTest
  @CsvSource({
    "260302*0900,2026-03-02T09:00",
    "991231*235959,1999-12-31T23:59:59",
    "20260302*0900,2026-03-02T09:00",
    "000000*0000,",
    "260302,"
  })
  void readsADateAndTimeOfEitherLengthOrNone(String fields, LocalDateTime time) {
    assertThat(new DexSegment(1, "ID5*" + fields).time(1)).isEqualTo(time);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
  void readsANameInUtf8OrLatin1(String charset) throws IOException {
    String bytes = new String("ID1*Süd".getBytes(charset), ISO_8859_1);
    assertThat(new DexSegment(1, bytes).name(1)).isEqualTo("Süd");
  }
}
