package org.vendplan.allocation.operation.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DriverSheetTest {
  private final DriverSheet sheet = DriverSheet.of(List.of(TwoTripDay.timetable())).get(0);
  private final DriverSheet.SheetStop atB = sheet.trips().get(1).visits().get(0);

  @Test
  void givesLocalTimes() {
    assertThat(List.of(sheet.leaves(), atB.arrival(), sheet.home()))
        .containsExactly("08:00", "10:00", "10:15");
    assertThat(atB.open()).isEqualTo("10:00–12:00");
  }

  @Test
  void hasALineForAProductThatTheNewLayoutDrops() {
    assertThat(atB.lines())
        .containsExactly(
            new SlotPick("", "cola", 0, 8, 8, false), new SlotPick("", "tea", 0, 0, 0, false));
  }

  @Test
  void linksToNoMapOnAPlane() {
    assertThat(atB.map()).isEmpty();
  }
}
