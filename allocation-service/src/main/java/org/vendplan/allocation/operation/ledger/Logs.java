package org.vendplan.allocation.operation.ledger;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.Sale;

/** Holds a machine's sales log against its audits. */
public final class Logs {
  /** What refunds, test vends and two clocks that differ can explain. */
  private static final double SHARE = 0.05;

  private static final int UNITS = 10;

  private Logs() {}

  /**
   * Whether the audits within the log's span show clearly more, as they do beside card sales alone.
   */
  public static boolean lackSales(List<ReportedFact> facts) {
    List<AuditedSales> tallies = all(AuditedSales.class, facts);
    List<Sale> sales = tallies.isEmpty() ? List.of() : all(Sale.class, facts);
    if (sales.isEmpty()) {
      return false;
    }
    List<AuditedSales> within =
        tallies.stream()
            .filter(tally -> !tally.from().isBefore(sales.get(0).time()))
            .filter(tally -> !tally.time().isAfter(sales.get(sales.size() - 1).time()))
            .toList();
    if (within.isEmpty()) {
      return false;
    }
    LocalDateTime from = within.get(0).from();
    LocalDateTime to = within.get(within.size() - 1).time();
    double logged =
        sales.stream()
            .filter(sale -> sale.time().isAfter(from) && !sale.time().isAfter(to))
            .mapToDouble(sale -> Math.max(0, sale.units()))
            .sum();
    return within.stream().mapToDouble(AuditedSales::units).sum() > (1 + SHARE) * logged + UNITS;
  }

  /** In order of time. */
  static <F extends ReportedFact> List<F> all(Class<F> kind, List<ReportedFact> facts) {
    return facts.stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .sorted(Comparator.comparing(ReportedFact::time))
        .toList();
  }
}
