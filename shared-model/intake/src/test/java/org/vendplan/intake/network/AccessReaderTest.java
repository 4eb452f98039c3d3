package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.problem.BadInputException;

/** Machines A and B share the site School, and C has none. Day 1 is Monday, 5 January 2026. */
class AccessReaderTest {
  @TempDir Path folder;

  @BeforeEach
  void writeNetwork() throws IOException {
    write("depots.csv", "depot,x,y\nD,0,0");
    write(
        "machines.csv",
        "machine,site,x,y,compartments,compartment_capacity\n"
            + "A,School,1,0,2,10\n"
            + "B,School,1,0,2,10\n"
            + "C,,2,0,2,10");
    write("products.csv", "product,price\ncola,2");
    write("demand.csv", "machine,product,daily_mean\nA,cola,1\nB,cola,1\nC,cola,1");
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text + "\n");
  }

  private DepotTerritory read() throws IOException {
    return new DepotTerritory(NetworkReader.read(folder).network(), "D");
  }

  private static IntStream visitDaysInFirstWeek(DepotTerritory territory, String machine) {
    return IntStream.rangeClosed(1, 7)
        .filter(day -> territory.canVisit(territory.market(machine).machine(), day));
  }

  private static double demandDaysInFirstWeek(DepotTerritory territory, String machine) {
    return territory
        .timelineOf(territory.market(machine).machine())
        .demandDays(0, PlanTimeline.startOf(8));
  }

  @Test
  void aNetworkWithoutThemDoesNotVaryByDate() throws IOException {
    write("closures.csv", "machine,from,to");

    assertThat(read().network().variesByDate()).isFalse();
  }

  @Test
  void aSitesClosureLocksItsMachinesAndStopsTheirSales() throws IOException {
    write("closures.csv", "site,from,to\nSchool,2026-01-06,2026-01-08");

    assertThat(visitDaysInFirstWeek(read(), "B")).containsExactly(1, 5, 6, 7);
    assertThat(demandDaysInFirstWeek(read(), "B")).isCloseTo(4, within(1e-9));
    assertThat(visitDaysInFirstWeek(read(), "C")).hasSize(7);
  }

  @Test
  void aClosureThatSellsOnlyLocksTheDoorAndLastsADayWithoutAnEnd() throws IOException {
    write("closures.csv", "machine,from,to,sells\nC,06.01.2026,,yes");

    assertThat(visitDaysInFirstWeek(read(), "C")).containsExactly(1, 3, 4, 5, 6, 7);
    assertThat(demandDaysInFirstWeek(read(), "C")).isCloseTo(7, within(1e-9));
  }

  @Test
  void aDepotsClosureKeepsItsVansAtHomeWhileCustomersBuy() throws IOException {
    write("closures.csv", "depot,from,to\nD,2026-01-05,2026-01-07");

    assertThat(read().timeline().firstWorkingDayFrom(1)).isEqualTo(4);
    assertThat(demandDaysInFirstWeek(read(), "A")).isCloseTo(7, within(1e-9));
  }

  @Test
  void aRowThatNamesNobodyHoldsForAll() throws IOException {
    write("closures.csv", "from\n2026-01-07");

    assertThat(read().timeline().isWorkingDay(3)).isFalse();
    assertThat(demandDaysInFirstWeek(read(), "C")).isCloseTo(6, within(1e-9));
  }

  @Test
  void epiphanyIsAHolidayInBadenWuerttembergButNotInAllGermany() throws IOException {
    write("settings.yaml", "holidays: DE-BW");
    assertThat(read().timeline().isWorkingDay(2)).isFalse();

    write("settings.yaml", "holidays: de");
    assertThat(read().timeline().isWorkingDay(2)).isTrue();
  }

  @Test
  void aWeekdayWithoutAWindowInTheShiftHasNoAccess() throws IOException {
    write(
        "hours.csv",
        "machine,site,weekdays,opens,closes\n"
            + ",School,\"mon - wed, sun\",09:00,12:00\n"
            + ",School,thu,18:00,20:00\n"
            + "B,,fri,09:00,12:00");

    assertThat(visitDaysInFirstWeek(read(), "A")).containsExactly(1, 2, 3, 7);
    assertThat(visitDaysInFirstWeek(read(), "B")).containsExactly(5);
  }

  @Test
  void ofADaysWindowsTheLongestWithinTheShiftIsUsed() throws IOException {
    write("hours.csv", "machine,opens,closes\nC,03:00,09:00\nC,10:00,12:00");
    DepotTerritory territory = read();

    // The shift, and with it the planning day, begins at 08:00.
    assertThat(territory.openingWindow(territory.market("C").machine(), 1))
        .isEqualTo(new TimeWindow(120, 240));
  }

  @Test
  void warnsOfAMachineThatNoDriverCanEverEnter() throws IOException {
    write("hours.csv", "machine,opens,closes\nC,18:00,20:00");

    assertThat(NetworkReader.read(folder).warnings().toString())
        .contains("'C' is never open to a driver");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          closures.csv  | site,from;Scool,2026-01-06             | 'Scool' is not in
          closures.csv  | from,to;2026-01-06,2026-01-05          | is before the first date
          closures.csv  | machine,depot,from;A,D,2026-01-06      | more than one of
          hours.csv     | machine,opens,closes;,9:00,12:00       | either a machine or a site
          hours.csv     | site,weekdays,opens,closes;School,x,9:00,12:00 | is not a weekday
          settings.yaml | holidays: XX                           | is not a country
          settings.yaml | holidays: DE-XX                        | BW
          """)
  void refusesWithTheFileAndTheCause(String file, String lines, String cause) throws IOException {
    write(file, lines.replace(';', '\n'));

    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file, cause);
  }
}
