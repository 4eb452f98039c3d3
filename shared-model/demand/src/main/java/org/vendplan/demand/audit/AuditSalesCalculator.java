package org.vendplan.demand.audit;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.SelectionMapping;

/** Turns two audits of a machine into its products' sales and stock-outs between them. */
public final class AuditSalesCalculator {
  private AuditSalesCalculator() {}

  /**
   * Gives {@link AuditedSales} for each product, of zero units too, and a {@link ReportedStockout}
   * for each whose last selection ran out in between. A machine's first audit is only a baseline.
   */
  public static List<ReportedFact> factsBetween(
      @Nullable MachineAudit earlier,
      MachineAudit later,
      Function<String, Optional<String>> productOfSelection,
      Consumer<String> warnings) {
    if (earlier == null || earlier.equals(later)) {
      return List.of();
    }
    LocalDateTime from = earlier.time();
    LocalDateTime to = later.time();
    if (!to.isAfter(from)) {
      warnings.accept(
          "the audit of %s is not later than that of %s, so no sales are counted"
              .formatted(to, from));
      return List.of();
    }
    double days = (double) Duration.between(from, to).toMinutes() / (24 * 60);
    Map<String, List<SelectionSales>> byProduct = new TreeMap<>();
    List<String> unmapped = new ArrayList<>();
    for (var sales :
        VendCounterSubtractor.between(earlier.counters(), later.counters(), days, warnings)) {
      Optional<String> product = productOfSelection.apply(sales.counter().selection());
      if (product.isPresent()) {
        byProduct.computeIfAbsent(product.get(), name -> new ArrayList<>()).add(sales);
      } else if (sales.vends() > 0) {
        unmapped.add(sales.counter().selection());
      }
    }
    if (!unmapped.isEmpty()) {
      String selections = SelectionMapping.describe(unmapped);
      warnings.accept(selections + ": no product in selections.csv, so the sales are left out");
    }
    List<String> productOfEachSelection =
        later.counters().stream()
            .flatMap(counter -> productOfSelection.apply(counter.selection()).stream())
            .toList();
    List<ReportedFact> facts = new ArrayList<>();
    byProduct.forEach(
        (product, sales) -> {
          double units = (double) sales.stream().mapToLong(SelectionSales::vends).sum();
          facts.add(new AuditedSales(from, to, later.machine(), product, units, amount(sales)));
          if (sales.size() == Collections.frequency(productOfEachSelection, product)) {
            lastSoldOut(sales, from, to)
                .ifPresent(time -> facts.add(new ReportedStockout(time, later.machine(), product)));
          }
        });
    return facts;
  }

  /** Null where a selection that sold has no known value. */
  private static @Nullable Double amount(List<SelectionSales> selections) {
    double total = 0;
    for (SelectionSales sales : selections) {
      Double value = sales.value();
      if (value != null) {
        total += value;
      } else if (sales.vends() > 0) {
        return null;
      }
    }
    return Sale.roundAmount(total);
  }

  /** A sold-out time from before the earlier audit still holds only if nothing has sold since. */
  private static Optional<LocalDateTime> lastSoldOut(
      List<SelectionSales> selections, LocalDateTime from, LocalDateTime to) {
    LocalDateTime last = from;
    for (SelectionSales sales : selections) {
      LocalDateTime soldOut = sales.counter().soldOut();
      if (soldOut == null || soldOut.isAfter(to) || (!soldOut.isAfter(from) && sales.vends() > 0)) {
        return Optional.empty();
      }
      last = soldOut.isAfter(last) ? soldOut : last;
    }
    return last.isAfter(from) ? Optional.of(last) : Optional.empty();
  }
}
