package org.vendplan.allocation.operation.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Rename;
import org.vendplan.formats.json.Json;

class NetworkDifferenceTest {
  private IdentityRegister register = IdentityRegister.EMPTY;
  private Network present = machines("A", "B");
  private int version = 1;

  /** The first is at km 1, the second at km 2, and so on. A dash leaves a place empty. */
  private static Network machines(String... names) {
    var fixture = new NetworkFixture().product("cola", 2, 1);
    IntStream.range(0, names.length)
        .filter(i -> !names[i].equals("-"))
        .forEach(i -> fixture.machine(names[i], 1 + i, 0, 1, 10, 1));
    return fixture.network();
  }

  private static Rename rename(String old, String name) {
    return new Rename(Rename.Kind.MACHINE, old, name);
  }

  private NetworkDifference update(Network next, String... removedEarlier) {
    var update = new NetworkDifference(register, present, Set.of(removedEarlier), next);
    register = update.register(++version);
    present = next;
    return update;
  }

  @Test
  void takesAnotherNameAtTheSamePlaceForARenameAndSaysSo() {
    NetworkChanges changes = update(machines("Z", "B")).changes();

    assertThat(changes.inWords()).containsExactly("renames 1 machine: 'A' to 'Z'");
    assertThat(changes.warnings()).singleElement().asString().contains("is taken to be renamed");
  }

  @Test
  void assumesNoRenameBesideARenamesFile() {
    NetworkChanges changes = update(machines("Z", "B").withRenames(List.of())).changes();

    assertThat(changes.inWords()).containsExactly("adds 1 machine: 'Z'", "removes 1 machine: 'A'");
    assertThat(changes.warnings()).isEmpty();
  }

  @Test
  void warnsThatWhatGoesAndComesMayBeOne() {
    assertThat(update(machines("-", "B", "Z")).changes().warnings())
        .singleElement()
        .asString()
        .contains("'A' goes and 'Z' comes", "renames.csv");
  }

  @Test
  void aSwapThatStaysInTheFileIsMadeOnce() {
    var swap = List.of(rename("A", "B"), rename("B", "A"));

    assertThat(update(machines("B", "A").withRenames(swap)).changes().renamed()).hasSize(2);
    assertThat(update(machines("B", "A", "C").withRenames(swap)).changes().renamed()).isEmpty();
    assertThat(register.machines().presentName("A", 1)).isEqualTo("B");
    assertThat(register.machines().presentName("A", 2)).isEqualTo("A");
  }

  @Test
  void anOldNameStandsForItsOwnerUntilAnotherTakesIt() {
    update(machines("Z", "B"));
    update(machines("Z", "B", "A"));

    assertThat(Stream.of(1, 2, 3).map(at -> register.machines().presentName("A", at)))
        .containsExactly("Z", "Z", "A");
  }

  @Test
  void aRenameThatIsStatedLateJoinsTheTwo() {
    update(machines("-", "B", "Z"));

    NetworkDifference late =
        update(machines("-", "B", "Z").withRenames(List.of(rename("A", "Z"))), "A");

    assertThat(late.absorbedMachines()).containsExactly("A");
    assertThat(late.renamer().isEmpty()).isTrue();
    assertThat(register.machines().namesOf("Z")).containsExactlyInAnyOrder("A", "Z");
  }

  @Test
  void aKeptRowLeavesAloneWhoeverHasItsOldNameNow() {
    update(machines("Y", "B", "A").withRenames(List.of(rename("A", "Y"))));

    // The reader leads the kept row on to the present name.
    NetworkDifference next =
        update(machines("Z", "B", "A").withRenames(List.of(rename("A", "Z"), rename("Y", "Z"))));

    assertThat(next.changes().inWords()).containsExactly("renames 1 machine: 'Y' to 'Z'");
  }

  @Test
  void anOldNameOfWhichOnlyTheBooksAreLeftIsAbsorbed() {
    NetworkDifference update = update(machines("A", "B").withRenames(List.of(rename("Old", "A"))));

    assertThat(update.absorbedMachines()).containsExactly("Old");
  }

  @Test
  void oneThatHasLeftMakesRoomInThePlansForWhoeverTakesItsName() {
    update(machines("-", "B"));

    NetworkDifference update =
        update(machines("-", "A").withRenames(List.of(rename("B", "A"))), "A");

    assertThat(update.renamerOfPlans().machines()).isEqualTo(Map.of("A", "A (former)", "B", "A"));
    assertThat(register.machines().presentName("A (former)", version)).isEqualTo("A");
  }

  @Test
  void aProductRenameThatIsStatedLateKeepsTheOldPricesForThePast() {
    present = new NetworkFixture().product("cola", 2, 1).machine("A", 1, 0, 1, 10, 1).network();
    Network next =
        new NetworkFixture().product("coke", 3, 2).machine("A", 1, 0, 1, 10, 1).network();
    update(next);

    NetworkDifference late =
        update(next.withRenames(List.of(new Rename(Rename.Kind.PRODUCT, "cola", "coke"))));

    assertThat(late.renamerOfPrices(Set.of("cola")).product("cola")).isEqualTo("coke");
    assertThat(late.renamerOfPrices(Set.of("cola", "coke")).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "EUR, eur, true",
    "€, EUR, true",
    "USD, $, true",
    "'', HUF, true",
    "EUR, HUF, false",
    "€, £, false"
  })
  void theBooksKeepTheirCurrencyAlsoThroughANetworkThatStatesNone(
      String first, String later, boolean same) {
    present = inCurrency(first);
    update(inCurrency(""));

    assertThat(catchThrowable(update(inCurrency(later))::checkCurrency) == null).isEqualTo(same);
  }

  private static Network inCurrency(String currency) {
    return Json.read(
        Json.write(machines("A")).replace("\"currency\":\"\"", "\"currency\":\"" + currency + "\""),
        Network.class);
  }
}
