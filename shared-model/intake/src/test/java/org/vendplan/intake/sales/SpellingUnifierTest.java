package org.vendplan.intake.sales;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingUnifierTest {
  private final SpellingUnifier spellings = new SpellingUnifier();
  private final List<String> warnings = new ArrayList<>();

  @Test
  void takesTheMostFrequentSpelling() {
    List.of("COLA", "Cola", "Cola").forEach(spellings::count);
    spellings.unify(Set.of(), warnings::add);
    assertThat(spellings.nameFor("COLA")).isEqualTo("Cola");
    assertThat(warnings).containsExactly("'COLA' was read as 'Cola' in 1 row");
  }

  @Test
  void keepsApartNamesThatTheNetworkTellsApart() {
    List.of("a1", "A1", "A1").forEach(spellings::count);
    spellings.unify(Set.of("a1", "A1"), warnings::add);
    assertThat(spellings.nameFor("a1")).isEqualTo("a1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Water 1.5 l", "Water 1 5 l"})
  void keepsASeparatorBetweenDigits(String name) {
    assertThat(SpellingUnifier.key(name)).isNotEqualTo(SpellingUnifier.key("Water 15 l"));
  }
}
