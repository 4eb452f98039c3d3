package org.vendplan.demand.audit;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.domain.network.SelectionMapping;

/** Turns a machine's audits into facts about its products. */
public final class AuditSalesCalculator {
  private AuditSalesCalculator() {}

  /**
   * A {@link AuditedSales} for each product, of zero units too, and a {@link ReportedStockout} for
   * each whose last selection ran out between the two reads. A machine's first audit only sets the
   * baseline.
   */
  public static List<ReportedFact> factsBetween(
      @Nullable MachineAudit earlier,
      MachineAudit later,
      Function<String, Optional<String>> productOfSelection,
      Consumer<String> warnings) {
    if (earlier == null) {
      return List.of();
    }
    if (!later.time().isAfter(earlier.time())) {
      if (!later.equals(earlier)) {
        warnings.accept(
            "the audit of "
                + later.time()
                + " is not later than that of "
                + earlier.time()
                + ", so no sales are counted");
      }
      return List.of();
    }
    double days = (double) Duration.between(earlier.time(), later.time()).toMinutes() / (24 * 60);
    Map<String, List<SelectionSales>> byProduct = new TreeMap<>();
    List<String> unmapped = new ArrayList<>();
    for (SelectionSales advance :
        VendCounterSubtractor.between(earlier.counters(), later.counters(), days, warnings)) {
      Optional<String> product = productOfSelection.apply(advance.counter().selection());
      if (product.isPresent()) {
        byProduct.computeIfAbsent(product.get(), first -> new ArrayList<>()).add(advance);
      } else if (advance.vends() > 0) {
        unmapped.add(advance.counter().selection());
      }
    }
    if (!unmapped.isEmpty()) {
      warnings.accept(
          SelectionMapping.describe(unmapped)
              + ": no product in selections.csv, so the sales are left out");
    }
    Map<Optional<String>, Long> selections =
        later.counters().stream()
            .collect(
                Collectors.groupingBy(
                    counter -> productOfSelection.apply(counter.selection()),
                    Collectors.counting()));
    List<ReportedFact> facts = new ArrayList<>();
    byProduct.forEach(
        (product, advances) -> {
          facts.add(
              new AuditedSales(
                  earlier.time(),
                  later.time(),
                  later.machine(),
                  product,
                  (double) advances.stream().mapToLong(SelectionSales::vends).sum(),
                  amount(advances)));
          if (advances.size() == selections.getOrDefault(Optional.of(product), 0L)) {
            soldOut(advances, earlier.time(), later.time())
                .ifPresent(time -> facts.add(new ReportedStockout(time, later.machine(), product)));
          }
        });
    return facts;
  }

  private static @Nullable Double amount(List<SelectionSales> advances) {
    double total = 0;
    for (SelectionSales advance : advances) {
      Double value = advance.value();
      if (value != null) {
        total += value;
      } else if (advance.vends() > 0) {
        return null;
      }
    }
    return VendCounterSubtractor.rounded(total);
  }

  /** A record from before the earlier read still holds only if nothing has been sold since. */
  private static Optional<LocalDateTime> soldOut(
      List<SelectionSales> advances, LocalDateTime from, LocalDateTime to) {
    LocalDateTime last = from;
    for (SelectionSales advance : advances) {
      LocalDateTime out = advance.counter().soldOut();
      if (out == null || out.isAfter(to) || (!out.isAfter(from) && advance.vends() > 0)) {
        return Optional.empty();
      }
      last = out.isAfter(last) ? out : last;
    }
    return last.isAfter(from) ? Optional.of(last) : Optional.empty();
  }
}
