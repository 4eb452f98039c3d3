package org.vendplan.allocation.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Filling;
import org.vendplan.domain.field.Reading;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.field.Tally;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Costs;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.Standing;

/** One machine that starts with 10 colas at 08:00 on 5 January, and expects to sell 4 a day. */
class HistoryTest {
  private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);

  private final Territory territory =
      new Fixture()
          .product("cola", 2, 1)
          .product("tea", 3, 1)
          .machine("M", 1, 0, 2, 10, 4, 2)
          .territory();

  private static LocalDateTime at(int day, int hour) {
    return MONDAY.plusDays(day - 1).atTime(hour, 0);
  }

  private static Sale sale(int day, int hour, int units) {
    return new Sale(at(day, hour), "M", "cola", units, null, "");
  }

  private History history(Fact... facts) {
    return new History(territory, new Start(1, Map.of("cola", 10, "tea", 10), 3), List.of(facts));
  }

  private Standing standing(Fact... facts) {
    return history(facts)
        .standing(territory.market("M"), 2, Set.of("cola", "tea"), Timeline.startOf(9));
  }

  private Ledger ledger(int from, int to, Set<Integer> changeovers, Fact... facts) {
    Accounts accounts =
        new Accounts(territory, history(facts), territory.market("M").machine(), changeovers);
    return IntStream.rangeClosed(from, to)
        .mapToObj(
            day ->
                accounts
                    .on(
                        at(day, 0).toLocalDate(),
                        new Costs(0.01, 0.1, 0, 1),
                        name ->
                            territory.network().products().stream()
                                .filter(product -> product.name().equals(name))
                                .findFirst())
                    .ledger())
        .reduce(Ledger.EMPTY, Ledger::plus);
  }

  @Test
  void isFullUntilAReadingSaysOtherwise() {
    assertThat(standing())
        .isEqualTo(
            new Standing("M", 1, false, 3, at(1, 8), Map.of("cola", 10, "tea", 10), false, false));
    assertThat(standing(new Reading(at(1, 6), "M", "cola", 2)).stock()).containsEntry("cola", 2);
  }

  @Test
  void takesSalesOffTheLastCountWhateverTheirOrder() {
    Standing standing =
        standing(
            sale(2, 15, 2),
            new Filling(at(2, 10), "M", "cola", 6, 4, 0),
            sale(2, 10, 1),
            sale(1, 9, 3));

    assertThat(standing.stock()).isEqualTo(Map.of("cola", 8, "tea", 10));
    assertThat(List.of(standing.lastVisit(), standing.nextDue())).containsExactly(2, 4);
  }

  @Test
  void expectsAProductThatWasNotCountedToHaveSoldAsUsual() {
    assertThat(standing(new Reading(at(3, 8), "M", "cola", 1)).stock())
        .isEqualTo(Map.of("cola", 1, "tea", 6));
  }

  @Test
  void seesAVisitInARiseOfTheStock() {
    assertThat(
            standing(new Reading(at(3, 6), "M", "cola", 1), new Reading(at(4, 6), "M", "cola", 9))
                .lastVisit())
        .isEqualTo(3);
  }

  @Test
  void countsASaleOnceThoughThreeSourcesShowIt() {
    Fact first = new Filling(at(1, 10), "M", "cola", 10, 0, 0);
    Fact second = new Filling(at(3, 10), "M", "cola", 4, 6, 0);
    Fact audit = new Tally(at(1, 10), at(3, 10), "M", "cola", 6, 12.0);

    for (Fact[] facts :
        new Fact[][] {
          {first, second},
          {audit},
          {first, second, audit},
          {first, second, audit, sale(1, 12, 2)},
          {first, second, audit, sale(1, 12, 2), sale(2, 12, 4)}
        }) {
      Ledger ledger = ledger(1, 3, Set.of(), facts);
      assertThat(ledger.unitsSold()).isEqualTo(6);
      assertThat(ledger.revenue()).isCloseTo(12, within(1e-9));
    }
  }

  @Test
  void addsTheCashSalesThatOnlyTheAuditsShowOnce() {
    // The log's clock puts 35 of the second audit's sales before the first.
    assertThat(
            ledger(
                    1,
                    4,
                    Set.of(),
                    sale(1, 9, 1),
                    sale(1, 12, 65),
                    sale(2, 12, 5),
                    sale(4, 9, 1),
                    new Tally(at(1, 10), at(2, 10), "M", "cola", 50, null),
                    new Tally(at(2, 10), at(3, 10), "M", "cola", 60, null))
                .unitsSold())
        .isEqualTo(1 + 50 + 60 + 1);
  }

  @Test
  void believesAFullLogOverAnAuditThatCountsARefundOrAnotherProduct() {
    assertThat(
            ledger(
                    1,
                    4,
                    Set.of(),
                    sale(1, 9, 1),
                    sale(2, 9, 50),
                    sale(2, 10, -1),
                    sale(4, 9, 1),
                    new Tally(at(1, 10), at(3, 10), "M", "tea", 50, null))
                .unitsSold())
        .isEqualTo(51);
  }

  @Test
  void takesWhatAnAuditShowsAfterARefillOffTheNewStock() {
    // Of the second audit's 10, one was left to sell before the refill.
    assertThat(
            standing(
                    new Reading(at(1, 20), "M", "cola", 8),
                    new Tally(at(1, 20), at(2, 20), "M", "cola", 7, null),
                    new Filling(at(3, 9), "M", "cola", 0, 20, 0),
                    new Tally(at(2, 20), at(3, 20), "M", "cola", 10, null))
                .stock())
        .containsEntry("cola", 11);
  }

  @Test
  void takesAMissingUnitForALossWhereTheLogRunsThrough() {
    assertThat(
            ledger(
                    1,
                    4,
                    Set.of(),
                    sale(1, 9, 1),
                    new Reading(at(1, 10), "M", "cola", 9),
                    sale(2, 9, 1),
                    new Reading(at(3, 10), "M", "cola", 5),
                    sale(4, 9, 1))
                .unitsSold())
        .isEqualTo(3);
  }

  @Test
  void booksADayByHand() {
    Fact[] facts = {
      sale(2, 6, 10),
      new Filling(at(2, 18), "M", "cola", 0, 8, 0),
      new Filling(at(2, 18), "M", "tea", 10, 4, 4)
    };
    Ledger day = ledger(2, 2, Set.of(), facts);

    // Cola: 10 for a quarter of the day, none for half, 8 for a quarter. Tea: 10 throughout.
    assertThat(day.holding()).isCloseTo(0.01 * (2 * 4.5 + 3 * 10), within(1e-9));
    assertThat(day.profit()).isCloseTo(20 - 10 - 0.39 - (2 + 1) - 4, within(1e-9));
    assertThat(List.of(day.unitsLost(), day.visits())).containsExactly(2L, 1L);
    assertThat(ledger(2, 2, Set.of(2), facts).waste()).isZero();
  }
}
