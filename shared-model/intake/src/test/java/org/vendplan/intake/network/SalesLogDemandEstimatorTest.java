package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.domain.problem.InputProblem;

class SalesLogDemandEstimatorTest {
  @TempDir Path folder;

  /** Cola sells 12 a day, but is sold out on Sundays; tea and chips sell 4 and 2. */
  @BeforeEach
  void writeNetwork() throws IOException {
    write("depots.csv", "depot,x,y\nD,0,0\n");
    write(
        "machines.csv",
        "machine,x,y,compartments,compartment_capacity\n"
            + "A,1,1,9,50\n"
            + "New,2,2,9,50\n"
            + "Retired,3,3,9,50\n");
    StringBuilder sales =
        new StringBuilder("time,machine,product,quantity,price\n2025-06-01,Retired,old,1,1\n");
    StringBuilder stock = new StringBuilder("time,machine,product,stock\n");
    for (int day = 0; day < 56; day++) {
      LocalDate date = LocalDate.of(2026, 1, 5).plusDays(day);
      sales.append(day % 7 == 6 ? "" : date + " 11:30,A,cola,6,1\n" + date + " 23:30,A,cola,6,1\n");
      sales.append(date + " 11:30,A,tea,4,1\n" + date + " 11:30,A,chips,2,1\n");
      stock.append(day % 7 == 6 ? date + ",a,Cola,0\n" : day % 7 == 0 ? date + ",a,Cola,72\n" : "");
    }
    write("sales.csv", sales.toString());
    write("counts.bak", stock.toString());
    write("settings.yaml", "day_profile: [1]\nweek_profile: [1, 1, 1, 1, 1, 1, 1]\ngive_up: 1\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Map<String, Double> demand(int machine) throws IOException {
    return NetworkReader.read(folder).network().machines().get(machine).demand();
  }

  @Test
  void stockCountsShowWhatWasSoldOut() throws IOException {
    assertThat(demand(0).get("cola")).isCloseTo(12 * 6 / 7.0, within(0.1));

    Files.move(folder.resolve("counts.bak"), folder.resolve("stock.csv"));

    assertThat(demand(0).get("cola")).isCloseTo(12, within(0.05));
  }

  @Test
  void estimatesOnlyTheProfilesThatAreNotStated() throws IOException {
    write("settings.yaml", "day_profile: [0.5, 0.5]\n");

    WeeklyRhythm rhythm = NetworkReader.read(folder).network().settings().rhythm();

    assertThat(rhythm.dayProfile()).containsExactly(0.5, 0.5);
    assertThat(rhythm.weekProfile().get(6)).isLessThan(0.6);
  }

  @Test
  void aNewMachineStartsFromItsPeersAndARetiredOneStaysEmpty() throws IOException {
    assertThat(demand(1)).isEqualTo(demand(0));
    assertThat(demand(2)).isEmpty();
    assertThat(NetworkReader.read(folder).warnings())
        .map(InputProblem::toString)
        .anyMatch(text -> text.contains("'New' has no sales, so it starts"));
  }

  @Test
  void aNewProductStartsFromItsCategoryAndAnOldOneStaysAway() throws IOException {
    write(
        "products.csv",
        "product,price,category\n"
            + "cola,1,drink\n"
            + "tea,1,drink\n"
            + "chips,1,food\n"
            + "nuts,1,food\n"
            + "old,1,food\n");

    Map<String, Double> demand = demand(0);
    assertThat(demand).containsEntry("nuts", demand.get("chips")).doesNotContainKey("old");
  }

  @Test
  void aWholeRangeOfUnsoldProductsIsNotNew() throws IOException {
    write("products.csv", "product,price\ncola,1\ntea,1\nchips,1\na,1\nb,1\nc,1\nd,1\n");

    assertThat(demand(0)).containsOnlyKeys("cola", "tea", "chips");
  }

  @Test
  void visitsAloneAreEvidenceOfDemand() throws IOException {
    Files.delete(folder.resolve("sales.csv"));
    write("products.csv", "product,price\ncola,1\n");
    write(
        "visits.csv",
        "time,machine,product,found,filled\n"
            + "2026-01-05 09:00,A,cola,10,40\n"
            + "2026-01-12 09:00,A,cola,15,35\n"
            + "2026-01-19 09:00,A,cola,15,35\n");

    assertThat(demand(0).get("cola")).isCloseTo(5, within(0.01));
  }

  @Test
  void refusesAStockFileOfAnotherKind() throws IOException {
    write("visits.csv", "time,machine,product\n2026-01-05,A,cola\n");

    assertThatThrownBy(() -> NetworkReader.read(folder))
        .hasMessageContaining("visits.csv: holds neither");
  }

  @Test
  void aProductMayLeaveTheListOnlyIfItIsCalledDiscontinued() throws IOException {
    write("products.csv", "product,price\ncola,2\ntea,2\n");
    assertThatThrownBy(() -> demand(0)).hasMessageContaining("list it under discontinued");

    write("settings.yaml", "discontinued: [chips]\n");

    assertThat(demand(0)).containsOnlyKeys("cola", "tea");
  }
}
