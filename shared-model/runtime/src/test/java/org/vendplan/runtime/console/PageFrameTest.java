package org.vendplan.runtime.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageFrameTest {
  @Test
  void tabsLeadToTheServiceThatRendersEachPage() {
    var frame = new PageFrame("Routes", "Today", "north east", "abc", false);

    assertThat(frame.tabs())
        .contains(
            new PageFrame.NavigationTab("Today", "/allocation/console/north%20east/today", true),
            new PageFrame.NavigationTab(
                "Ledger", "/simulation/console/ledger?operation=north%20east&network=abc", false));
  }
}
