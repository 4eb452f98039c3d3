package org.vendplan.intake.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;
import org.vendplan.intake.network.NetworkReader;

class BacktestPeriodTest extends LoggedNetworkFixture {
  private Network asOfStart() throws IOException {
    return NetworkReader.readAsOf(folder, START).network();
  }

  @Test
  void endsWithTheLogsLastDate() throws IOException {
    BacktestPeriod period = BacktestPeriod.lastDaysOf(folder, 3);

    assertThat(period.start()).isEqualTo(LocalDate.of(2026, 3, 8));
    assertThat(period.end()).isEqualTo(LocalDate.of(2026, 3, 10));
    assertThat(period.historyDays()).isEqualTo(7);
  }

  @Test
  void saysHowManyDaysAShortLogCanReplay() {
    assertThatThrownBy(() -> BacktestPeriod.lastDaysOf(folder, 4))
        .hasMessageContainingAll("sales.csv", "covers 10 days", "choose --days 3 or fewer");
  }

  @Test
  void refusesANetworkWithoutALog() throws IOException {
    Files.delete(folder.resolve("sales.csv"));

    assertThatThrownBy(() -> BacktestPeriod.lastDaysOf(folder, 4))
        .hasMessageContainingAll("sales.csv", "no sales to replay");
  }

  @Test
  void nothingFromTheStartOnReachesTheNetwork() throws IOException {
    String readings = "time,machine,product,stock\n2026-03-09T08:00,A,cola,9\n";
    write("stock.csv", readings);
    String before = Json.write(NetworkReader.read(folder).network());

    writeLog("2026-03-11T00:00,A,tea,50\n2026-03-14T09:00,A,cola,80\n");
    write("stock.csv", readings + "2026-03-11T08:00,A,tea,0\n");
    write("visits.csv", "time,machine,product,found,filled\n2026-03-11T09:00,A,cola,0,40\n");
    write("demand.csv", "machine,product,daily_mean\nA,cola,30\n");
    write("settings.yaml", "start_date: 2026-04-01\n");

    assertThat(Json.write(asOfStart())).isEqualTo(before);
  }

  @Test
  void takesAProductThatIsNoLongerListedAsDiscontinued() throws IOException {
    writeLog("2026-03-10T09:00,A,soup,5\n");

    assertThat(asOfStart().machines().get(0).demand())
        .containsKey("cola")
        .doesNotContainKey("soup");
  }
}
