package org.vendplan.formats.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueParsersTest {
  @ParameterizedTest
  @CsvSource({"07:30,450", "7.30,450", "7h30,450", "7 pm,1140", "12:15 a.m.,15", "24:00,0"})
  void readsATimeOfDayAsMinutes(String text, int minute) {
    assertThat(ValueParsers.minuteOfDay(text)).isEqualTo(minute);
  }

  @ParameterizedTest
  @ValueSource(strings = {"24:01", "7:60", "7", "noon"})
  void refusesWhatIsNoTimeOfDay(String text) {
    assertThatThrownBy(() -> ValueParsers.minuteOfDay(text))
        .hasMessageContaining("is not a time of day");
  }

  @ParameterizedTest
  @CsvSource({"YES,true", "Oui,true", "１,true", "nein,false", "いいえ,false", "0,false"})
  void readsYesAndNoInSeveralLanguages(String text, boolean yes) {
    assertThat(ValueParsers.yesOrNo(text)).isEqualTo(yes);
  }

  @Test
  void refusesWhatIsNeitherYesNorNo() {
    assertThatThrownBy(() -> ValueParsers.yesOrNo("maybe")).hasMessage("'maybe' must be yes or no");
  }
}
