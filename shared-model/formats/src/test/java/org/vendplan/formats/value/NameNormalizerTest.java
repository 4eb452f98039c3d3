package org.vendplan.formats.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NameNormalizerTest {
  @Test
  void aKeyIgnoresCaseWidthAndPunctuation() {
    assertThat(NameNormalizer.key("Ｄaily_Mean ")).isEqualTo("dailymean");
  }

  @Test
  void composesAnAccentThatWasWrittenApart() {
    assertThat(NameNormalizer.nameIn("Cafe\u0301")).isEqualTo("Caf\u00e9");
  }

  @Test
  void trimsSpacesThatCannotBeSeen() {
    assertThat(NameNormalizer.trim("\ufeff\u00a0iced tea\u200b ")).isEqualTo("iced tea");
  }

  @Test
  void suggestsOnlyANameWithTheSameKey() {
    List<String> known = List.of("Cola", "Iced tea");
    assertThat(NameNormalizer.didYouMean("icedTea", known)).isEqualTo("; did you mean 'Iced tea'?");
    assertThat(NameNormalizer.didYouMean("Kola", known)).isEmpty();
  }
}
