package org.vendplan.allocation.operation.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.at;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.ledger.CashCheck;
import org.vendplan.domain.ledger.CashCheck.CashFlag;
import org.vendplan.domain.ledger.CashTotal;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Product;

/** Cola costs 2. The box was emptied at noon on day 1, and is emptied again at noon on day 3. */
class CashCheckerTest {
  private final MachineRecords journal = MachineRecords.empty();
  private MachineTerms terms = MachineTerms.NONE;

  private void sold(int day, int hour, int units, Double cashShare) {
    journal.add(new Sale(at(day, hour), "M", "cola", units, null, "", cashShare));
  }

  private void audit(int day, long vends, Double cashSales) {
    var counter = new SelectionCounter("1", 2.0, vends, 2.0 * vends, null, null);
    journal.audits().add(new MachineAudit(at(day, 12), "M", List.of(counter), Map.of(), cashSales));
  }

  private List<CashCheck> checks(double first, double second) {
    journal.collections().clear();
    journal.add(new CashCollection(at(1, 12), "M", first, "Kim"));
    journal.add(new CashCollection(at(3, 12), "M", second, "Kim"));
    var tariff =
        new MachineTariff(
            new CostRates(0, 0, 0, 0),
            terms,
            name -> Optional.of(new Product(name, 2, 1, "", null, null)));
    return new CashChecker(journal, at(1, 0), date -> tariff)
        .checks(at(1, 0).toLocalDate(), at(3, 0).toLocalDate());
  }

  private CashCheck collecting(double amount) {
    return checks(0, amount).get(1);
  }

  @Test
  void expectsTheLogsCashSalesSinceTheCollectionBeforeToWithinOneVend() {
    sold(1, 11, 5, 1.0);
    sold(2, 9, 20, 1.0);
    sold(2, 10, 30, 0.0);
    sold(3, 13, 7, 1.0);

    assertThat(collecting(30))
        .isEqualTo(new CashCheck(at(3, 12), "M", "Kim", 30, null, 40.0, -10.0, CashFlag.SHORT, ""));
    assertThat(List.of(37.0, 38.0, 42.0, 43.0))
        .extracting(amount -> collecting(amount).flag())
        .containsExactly(CashFlag.SHORT, CashFlag.OK, CashFlag.OK, CashFlag.OVER);
  }

  @Test
  void saysSoWhereItTakesAllSalesAsCashAndElseUsesTheStatedShare() {
    sold(3, 9, 50, null);
    assertThat(collecting(40).byLog()).isEqualTo(100);
    assertThat(collecting(40).note()).contains("taken as cash", "cash_share");

    terms = new MachineTerms(Map.of(), 0, null, 0.4, List.of(), List.of());
    assertThat(collecting(40))
        .extracting(CashCheck::flag, CashCheck::note)
        .containsExactly(CashFlag.OK, "");
  }

  @Test
  void theCashCounterOverrulesALogThatHasOnlyCardSales() {
    sold(3, 9, 30, 0.0);
    audit(1, 100, 500.0);
    audit(3, 150, 540.0);

    assertThat(collecting(40))
        .extracting(CashCheck::byCounters, CashCheck::byLog, CashCheck::flag)
        .containsExactly(40.0, 0.0, CashFlag.OK);
  }

  @Test
  void withoutACashCounterItTakesTheCardSalesOffTheSelectionsValue() {
    sold(3, 9, 30, 0.0);
    audit(1, 100, null);
    audit(3, 150, null);

    assertThat(collecting(25))
        .extracting(CashCheck::byCounters, CashCheck::gap)
        .containsExactly(40.0, -15.0);
  }

  @Test
  void callsNoSurplusOverAtTheFirstCollectionOrBeyondTheLogsEnd() {
    sold(1, 9, 10, 1.0);

    assertThat(checks(90, 90)).extracting(CashCheck::flag).containsOnly(CashFlag.UNCHECKED);
    assertThat(checks(5, 0).get(0).flag()).isEqualTo(CashFlag.SHORT);
  }

  @Test
  void checksNothingWithoutALogOrAudits() {
    assertThat(collecting(40))
        .extracting(CashCheck::gap, CashCheck::flag)
        .containsExactly(null, CashFlag.UNCHECKED);
  }

  @Test
  void aDriverIsOneWhateverTheCaseOfTheName() {
    List<CashCheck> checks =
        Stream.of("Ann", "ann")
            .map(
                driver ->
                    new CashCheck(
                        LocalDateTime.of(2026, 1, 5, 9, 0),
                        "M",
                        driver,
                        10,
                        null,
                        14.0,
                        -4.0,
                        CashCheck.CashFlag.SHORT,
                        ""))
            .toList();

    assertThat(CashTotal.byDriver(checks)).containsExactly(new CashTotal("Ann", 2, 20, -8, 2));
  }
}
