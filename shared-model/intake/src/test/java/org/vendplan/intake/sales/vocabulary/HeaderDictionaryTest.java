package org.vendplan.intake.sales.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderDictionaryTest {
  @ParameterizedTest
  @CsvSource({
    "Amount,amount,0",
    "Amount (EUR),amount,1",
    "amount_usd,amount,1",
    "Machine No.,machine,2"
  })
  void ranksAHeaderByHowPlainlyItNamesItsRole(String header, String kind, int rank) {
    assertThat(HeaderDictionary.meaning(header))
        .contains(new HeaderDictionary.HeaderMeaning(kind, rank));
  }

  @Test
  void doesNotTakeAnyLastWordForACurrency() {
    assertThat(HeaderDictionary.meaning("Amount owing")).isEmpty();
  }
}
