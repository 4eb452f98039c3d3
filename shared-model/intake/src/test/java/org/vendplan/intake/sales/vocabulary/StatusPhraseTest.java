package org.vendplan.intake.sales.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusPhraseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SOLD     | Completed; Paid; Not refunded; Dispensed, not refunded; Refund: no; No error; 已出货未退款; Успешно; Erfolgreich
          FAILED   | Declined; Not dispensed; VendFailed; Unsuccessful; Paid, vend failed; 出货失败; Неуспешно; Fehlgeschlagen
          REFUND   | Refund
          REFUNDED | Refunded; 已出货已退款
          NO_SALE  | Test vend; Restock
          UNKNOWN  | Refundable; Refund declined; Pending; 26; Contest; Voidance
          """)
  void readsWholeWordsWithTheirNegations(SaleStatus meaning, String phrases) {
    for (String phrase : phrases.split("; ")) {
      assertThat(new StatusPhrase(phrase).status()).as(phrase).isEqualTo(meaning);
    }
  }
}
