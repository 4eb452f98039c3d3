package org.vendplan.domain.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SearchSettingsTest {
  @Test
  void defaultsToFixedWorkOnOneThread() {
    assertThat(SearchSettings.of(null, null, null)).isEqualTo(new SearchSettings(null, 1, 1));
  }

  @Test
  void refusesWithAllProblemsAtOnce() {
    assertThatThrownBy(() -> SearchSettings.of(Double.NaN, null, 65))
        .hasMessage(
            "seconds must be above 0 and at most 86400, not NaN\n"
                + "threads must be from 1 to 64, not 65");
  }
}
