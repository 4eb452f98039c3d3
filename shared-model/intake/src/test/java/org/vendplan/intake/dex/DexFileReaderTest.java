package org.vendplan.intake.dex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.audit.VendCounterSubtractor;
import org.vendplan.domain.problem.InputProblems;

class DexFileReaderTest {
  private static final String BODY =
      """
      ST*001*0001
      ID1*SN77*Model****A-12
      ID4*2*978*EUR
      ID5*260302*0900
      VA1*2150*14
      CA2*1250*8
      PA1*010*150
      PA2*10*1450*3*450
      PA5*20260301*174500*2
      PA1*011*175
      PA2*4*700*1*175
      """
          .replace("\n", "\r\n");
  private static final String AUDIT =
      "DXS*ABC*VA*V0/6*1\r\n"
          + BODY
          + "G85*%04X\r\nSE*12*0001\r\nDXE*1*1\r\n".formatted(DexChecksum.of(BODY));
  private static final DexAudit EXPECTED =
      new DexAudit(
          "SN77",
          "A-12",
          LocalDateTime.of(2026, 3, 2, 9, 0),
          "EUR",
          2,
          14L,
          12.5,
          DexAudit.Checksum.RIGHT,
          List.of(
              new DexAudit.Selection(
                  "010", 1.5, 10L, 14.5, 3L, LocalDateTime.of(2026, 3, 1, 17, 45), 2L),
              new DexAudit.Selection("011", 1.75, 4L, 7.0, 1L, null, null)));

  private final InputProblems problems = new InputProblems();

  private List<DexAudit> read(byte[] bytes) {
    return DexFileReader.read("a.dex", () -> new ByteArrayInputStream(bytes), problems);
  }

  private List<DexAudit> read(String text) {
    return read(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private String warnings() {
    return problems.warnings().toString();
  }

  @Test
  void theChecksumHasItsPublishedCheckValue() {
    assertThat(DexChecksum.of("123456789")).isEqualTo(0xBB3D);
  }

  static Stream<String> spellings() {
    return Stream.of(
        AUDIT,
        AUDIT.strip(),
        AUDIT.replace("\r\n", "\n"),
        AUDIT.replace("\r\n", "\r"),
        AUDIT.replace("\r\n", "\r\r\n"),
        AUDIT.replace("\r\n", "\r\n\r\n"),
        AUDIT.replace("\r\n", "\\r\\n"),
        AUDIT.replace("\r\n", "~"),
        "<header|\u0011>" + AUDIT + "<end>\0\0",
        "\u0005\u0010\u0002"
            + AUDIT.replace("1450", "14\u0010\u00177\n\u0010\u000250")
            + "\u0010\u0003zz\u0004");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameWhateverTheFramingAndLineEnds(String text) {
    assertThat(read(text)).containsExactly(EXPECTED);
    assertThat(problems.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicode(String charset) {
    assertThat(read(("\ufeff" + AUDIT).getBytes(Charset.forName(charset))))
        .containsExactly(EXPECTED);
  }

  @Test
  void warnsOfAnEdit() {
    assertThat(read(AUDIT.replace("PA2*4*", "PA2*5*")).get(0).checksum())
        .isEqualTo(DexAudit.Checksum.WRONG);
    assertThat(warnings())
        .contains("row 13: the checksum", "the selections have 15 vends (PA2), and the machine 14");
  }

  @Test
  void scalesByTheDecimalPlaces() {
    assertThat(read(AUDIT.replace("ID4*2", "ID4*0")).get(0).selections().get(0).price())
        .isEqualTo(150);
  }

  @Test
  void neverTakesACutNumberForACount() {
    for (int end = 0; end < AUDIT.length(); end++) {
      for (DexAudit audit : read(AUDIT.substring(0, end))) {
        assertThat(audit.counters())
            .extracting(SelectionCounter::selection, SelectionCounter::vends)
            .isSubsetOf(tuple("010", 10L), tuple("011", 4L));
      }
    }
    assertThat(warnings()).contains("cut short");
  }

  @Test
  void countsARepeatedSelectionOnceAndKeepsOrphansApart() {
    assertThat(
            read("ID4*2\n"
                    + "PA1*1*100\n"
                    + "PA2*5*500\n"
                    + "PA1*1*100\n"
                    + "PA2*5*500\n"
                    + "PA2*9*900\n"
                    + "PA5*260301*1200*1\n")
                .get(0)
                .counters())
        .containsExactly(new SelectionCounter("1", 1.0, 5, 5.0, null, null));
    assertThat(warnings()).contains("row 6: selection 1 has other counts");
  }

  @Test
  void fallsBackOnMeansOfPaymentAndPriceLists() {
    assertThat(read("ID4*2\nPA1*1\nPA7*1*CA*0*100*3*300\nPA7*1*DA*0*100*4*380\n").get(0).counters())
        .containsExactly(new SelectionCounter("1", 1.0, 7, 6.8, null, null));
    assertThat(read("ID4*2\nLA1*0*1*50*0*20\nLA1*1*1*40*0*30\n").get(0).counters())
        .containsExactly(new SelectionCounter("1", 0.5, 50, null, null, null));
  }

  @Test
  void aLastVendIsNotAStockOut() {
    assertThat(
            read("PA1*1\nPA2*5\nPA5*260301*1200*0\nPA1*2\nPA2*5\nPA5*260301*1300*4\n")
                .get(0)
                .counters())
        .extracting(SelectionCounter::soldOut)
        .containsExactly(null, LocalDateTime.of(2026, 3, 1, 13, 0));
  }

  @Test
  void readsSeveralAuditsAfterOneThatBrokeOff() {
    assertThat(read(AUDIT.substring(0, 90) + AUDIT + AUDIT))
        .hasSize(3)
        .endsWith(EXPECTED, EXPECTED);
  }

  @Test
  void refusesOtherFilesAndHugeOnes() {
    read("time,product\n");
    read(new byte[9 << 20]);
    assertThatThrownBy(problems::throwIfErrors)
        .hasMessageContainingAll("is not a DEX audit", "larger than 8 MB");
  }

  @Test
  void anyBytesGiveAuditsOrARefusal() {
    Random random = new Random(11);
    String alphabet = "***\r\n\n0123456789-.,PADXSG\u0010\u0017\u0002\0\u00ff";
    for (int trial = 0; trial < 4000; trial++) {
      StringBuilder text = new StringBuilder(AUDIT);
      for (int edits = 1 << random.nextInt(9); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        char other =
            random.nextInt(4) == 0
                ? (char) random.nextInt(256)
                : alphabet.charAt(random.nextInt(alphabet.length()));
        text.replace(
            at,
            at + random.nextInt(2),
            String.valueOf(other).repeat(random.nextInt(20) == 0 ? 20 : 1));
      }
      long errors = problems.errorCount();
      List<DexAudit> audits = read(text.toString());
      assertThat(audits.isEmpty()).isEqualTo(problems.errorCount() > errors);
      for (DexAudit audit : audits) {
        assertThat(
                VendCounterSubtractor.between(
                    EXPECTED.counters(), audit.counters(), 1, warning -> {}))
            .allMatch(sold -> sold.vends() >= 0 && sold.vends() <= 2000);
      }
    }
  }

  @Test
  void aChecksumThatDevicesAlwaysWriteIsNoSignOfDamage() {
    String audit = AUDIT.replaceFirst("G85\\*....", "G85*" + DexChecksum.CONSTANT);
    assertThat(read(audit).get(0).checksum()).isEqualTo(DexAudit.Checksum.ABSENT);
    assertThat(problems.warnings()).isEmpty();
  }

  @Test
  void aTotalThatHasRolledOverAgrees() {
    read("ID4*2\nVA1*784*9\nPA1*1*100\nPA2*9*16778000\n");
    assertThat(warnings()).doesNotContain("totals disagree");
    read("ID4*2\nVA1*785*9\nPA1*1*100\nPA2*9*16778000\n");
    assertThat(warnings()).contains("totals disagree");
  }

  @Test
  void countsSinceTheLastReadStandInWhereThereAreNoOthers() {
    String audit = "ID4*2\nVA1*90000*900*%d00*%<d\nPA1*1*100\nPA2***%<d*%<d00\n";
    var earlier = read(audit.formatted(31)).get(0).counters();
    var later = read(audit.formatted(12)).get(0).counters();
    assertThat(VendCounterSubtractor.between(earlier, later, 7, warning -> {}))
        .extracting(sold -> sold.vends())
        .containsExactly(12L);
  }
}
