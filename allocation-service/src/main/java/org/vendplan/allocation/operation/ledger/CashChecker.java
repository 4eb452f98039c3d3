package org.vendplan.allocation.operation.ledger;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionSales;
import org.vendplan.demand.audit.VendCounterSubtractor;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.ledger.CashCheck;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.MachineTerms;

/**
 * Sets each of a machine's cash collections beside what its counters and its log say that it took
 * since the one before.
 */
public final class CashChecker {
  /** An audit this near to a collection counts as read at it. */
  private static final Duration AUDIT_REACH = Duration.ofHours(12);

  /** Counts this near to a collection belong to the same visit. */
  private static final Duration VISIT_LENGTH = Duration.ofHours(3);

  /** The coin tubes that give change hold more on one day than on another. */
  private static final double TOLERATED_SHARE = 0.02;

  private final MachineRecords journal;
  private final LocalDateTime opened;
  private final Function<LocalDate, MachineTariff> tariffs;

  /** {@code opened} is when the machine came into operation. */
  public CashChecker(
      MachineRecords journal, LocalDateTime opened, Function<LocalDate, MachineTariff> tariffs) {
    this.journal = journal;
    this.opened = opened;
    this.tariffs = tariffs;
  }

  /** Of the collections from one date to another, in order of time. */
  public List<CashCheck> checks(LocalDate first, LocalDate last) {
    List<CashCollection> collections =
        journal.collections().stream().sorted(comparing(CashCollection::time)).toList();
    List<CashCheck> checks = new ArrayList<>();
    for (int i = 0; i < collections.size(); i++) {
      CashCollection collection = collections.get(i);
      LocalDate date = collection.time().toLocalDate();
      if (!date.isBefore(first) && !date.isAfter(last)) {
        checks.add(
            check(
                collection,
                i == 0 ? visitBefore(collection) : collections.get(i - 1).time(),
                i == 0));
      }
    }
    return checks;
  }

  private CashCheck check(CashCollection collection, LocalDateTime since, boolean isFirst) {
    LocalDateTime until = collection.time();
    MachineTerms terms = tariffs.apply(until.toLocalDate()).terms();
    LoggedPayments logged = loggedBetween(since, until);
    Double byLog =
        journal.sales().isEmpty()
            ? null
            : Double.valueOf(logged.cashWithin(logged.revenue(), terms));
    Optional<CountedCash> counted = countedBetween(since, until, terms);
    Double byCounters = counted.map(CountedCash::cash).orElse(null);
    Double expected = byCounters != null ? byCounters : byLog;
    if (expected == null) {
      return new CashCheck(
          until,
          collection.machine(),
          collection.driver(),
          collection.amount(),
          null,
          null,
          null,
          CashCheck.CashFlag.UNCHECKED,
          "there is no sales log, and no audit at this collection and the one before");
    }
    List<String> doubts = new ArrayList<>();
    if (isFirst && counted.isEmpty()) {
      doubts.add(
          "it is the first collection, so the box may have held cash before "
              + since.toLocalDate());
    }
    if (counted.isEmpty()
        && journal.sales().stream()
            .allMatch(sale -> sale.time().toLocalDate().isBefore(until.toLocalDate()))) {
      doubts.add("the log ends before this date");
    }
    double gap = Sale.roundAmount(collection.amount() - expected);
    double tolerance =
        tolerance(expected, until)
            + counted.map(CountedCash::leeway).orElseGet(() -> undatedLeeway(since, until));
    CashCheck.CashFlag flag = flagFor(gap, tolerance, doubts.isEmpty());
    if (terms.cashShare() == null
        && counted.map(CountedCash::guessed).orElse(logged.untold() != 0)) {
      doubts.add(
          "sales whose means of payment nothing tells are taken as cash; state cash_share in"
              + " machines.csv");
    }
    return new CashCheck(
        until,
        collection.machine(),
        collection.driver(),
        collection.amount(),
        byCounters,
        byLog,
        gap,
        flag,
        String.join("; ", doubts));
  }

  /** What is unknown can only add to the expected cash, so a shortage is one in any case. */
  private static CashCheck.CashFlag flagFor(double gap, double tolerance, boolean allIsKnown) {
    if (Math.abs(gap) <= tolerance) {
      return CashCheck.CashFlag.OK;
    } else if (gap < 0) {
      return CashCheck.CashFlag.SHORT;
    }
    return allIsKnown ? CashCheck.CashFlag.OVER : CashCheck.CashFlag.UNCHECKED;
  }

  /** At least one vend, which may fall on either side of a collection. */
  private double tolerance(double expected, LocalDateTime time) {
    MachineTariff tariff = tariffs.apply(time.toLocalDate());
    double dearest =
        Stream.<ReportedFact>concat(journal.sales().stream(), journal.fillings().stream())
            .map(ReportedFact::product)
            .distinct()
            .mapToDouble(tariff::priceOf)
            .max()
            .orElse(0);
    return Math.max(dearest, TOLERATED_SHARE * expected);
  }

  /** A sale that has only a date may lie before or after a collection of that date. */
  private double undatedLeeway(LocalDateTime since, LocalDateTime until) {
    Set<LocalDate> dates = new HashSet<>(List.of(since.toLocalDate(), until.toLocalDate()));
    LoggedPayments undated =
        cashOf(sale -> !sale.hasTimeOfDay() && dates.contains(sale.time().toLocalDate()));
    return Math.abs(undated.cash() + undated.untold());
  }

  /**
   * @param guessed whether it rests on sales whose means of payment is not known
   * @param leeway what was sold between the audits and the collections
   */
  private record CountedCash(double cash, boolean guessed, double leeway) {}

  /** By the cash counter, or else by the selections' values less what the log shows as cashless. */
  private Optional<CountedCash> countedBetween(
      LocalDateTime since, LocalDateTime until, MachineTerms terms) {
    MachineAudit before = auditNear(since);
    MachineAudit after = auditNear(until);
    if (before == null || after == null || !after.time().isAfter(before.time())) {
      return Optional.empty();
    }
    double leeway =
        revenueBetweenEither(since, before.time()) + revenueBetweenEither(until, after.time());
    Double cashBefore = before.cashSales();
    Double cashAfter = after.cashSales();
    if (cashBefore != null && cashAfter != null && cashAfter > 0 && cashAfter >= cashBefore) {
      return Optional.of(new CountedCash(Sale.roundAmount(cashAfter - cashBefore), false, leeway));
    }
    double days =
        Duration.between(before.time(), after.time()).toMinutes()
            / (double) DailyHours.MINUTES_PER_DAY;
    List<SelectionSales> sold =
        VendCounterSubtractor.between(before.counters(), after.counters(), days, warning -> {});
    if (sold.stream().anyMatch(selection -> selection.value() == null && selection.vends() > 0)) {
      return Optional.empty();
    }
    double revenue =
        sold.stream().mapToDouble(selection -> requireNonNullElse(selection.value(), 0.0)).sum();
    LoggedPayments logged = loggedBetween(before.time(), after.time());
    return Optional.of(
        new CountedCash(
            Sale.roundAmount(logged.cashWithin(revenue, terms)),
            logged.cash() + logged.cashless() == 0,
            leeway));
  }

  private @Nullable MachineAudit auditNear(LocalDateTime time) {
    Function<MachineAudit, Duration> distance = audit -> Duration.between(audit.time(), time).abs();
    return journal.audits().stream()
        .filter(audit -> distance.apply(audit).compareTo(AUDIT_REACH) <= 0)
        .min(comparing(distance))
        .orElse(null);
  }

  /** The box is taken to have been emptied then, although nobody reported the amount. */
  private LocalDateTime visitBefore(CashCollection collection) {
    return journal.fillings().stream()
        .map(ReportedRefill::time)
        .filter(time -> time.isBefore(collection.time().minus(VISIT_LENGTH)))
        .max(Comparator.naturalOrder())
        .orElse(opened);
  }

  private double revenueBetweenEither(LocalDateTime one, LocalDateTime other) {
    return Math.abs(
        (one.isBefore(other) ? loggedBetween(one, other) : loggedBetween(other, one)).revenue());
  }

  private LoggedPayments loggedBetween(LocalDateTime since, LocalDateTime until) {
    return cashOf(sale -> !sale.time().isBefore(since) && sale.time().isBefore(until));
  }

  private LoggedPayments cashOf(Predicate<Sale> counts) {
    return LoggedPayments.of(
        journal.sales().stream().filter(counts).toList(),
        sale -> tariffs.apply(sale.time().toLocalDate()));
  }
}
