package org.vendplan.intake.backtest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.intake.network.NetworkReader;

class ReplayedSalesTest extends LoggedNetworkFixture {
  private List<String> warnings;

  private List<String> customers() throws IOException {
    var out = new ByteArrayOutputStream();
    warnings =
        ReplayedSales.write(folder, NetworkReader.readAsOf(folder, START).network(), out)
            .warnings();
    return out.toString(UTF_8).lines().skip(1).toList();
  }

  @Test
  void makesACustomerOfEachUnitThatWasNotRefunded() throws IOException {
    writeLog("2026-03-11T09:30,A,tea,3\n2026-03-11T09:35,A,tea,-1\n");

    assertThat(customers())
        .containsExactly("2026-03-11T09:30:00,A,tea", "2026-03-11T09:30:00,A,tea");
    assertThat(warnings).isEmpty();
  }

  @Test
  void keepsTheCustomersWhoCameBeforeTheFirstShift() throws IOException {
    writeLog("2026-03-11T05:00,A,tea,1\n2026-03-12T05:00,A,tea,1\n");

    assertThat(customers())
        .containsExactly("2026-03-11T08:00:00,A,tea", "2026-03-12T05:00:00,A,tea");
  }

  @Test
  void spreadsADaysTotalOverTheHoursWithCustomers() throws IOException {
    write("settings.yaml", "day_profile: [0, 1, 0]\n");
    writeLog("", "2026-03-12,A,tea,2\n");

    assertThat(customers())
        .containsExactly("2026-03-12T10:00:00,A,tea", "2026-03-12T14:00:00,A,tea");
    assertThat(warnings).singleElement().asString().contains("no times of day");
  }

  @Test
  void countsTheSalesThatItLeavesOut() throws IOException {
    writeLog("2026-03-11T09:00,A,soup,2\n2026-03-11T09:00,Z,cola,3\n");

    assertThat(customers()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("leaves out 5 units");
  }
}
