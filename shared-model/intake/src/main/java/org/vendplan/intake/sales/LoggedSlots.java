package org.vendplan.intake.sales;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.SelectionMapping;

/** What a sales log shows of each machine's slots. */
public final class LoggedSlots {
  /** A machine has no more, so a column with more values holds something else. */
  private static final int MOST_SLOTS = 500;

  private static final int LONGEST_CODE = 20;

  /** What exports write for a vend whose slot they do not know. */
  private static final Set<String> PLACEHOLDERS =
      Set.of("", "-", "--", "-1", "n/a", "null", "none", "unknown");

  private final Map<String, Map<String, SlotSales>> byMachine = new HashMap<>();
  private @Nullable LocalDateTime firstRowTime;
  private boolean newestFirst;

  /**
   * One slot's latest sale.
   *
   * @param everSold all products that it has sold
   */
  public record LoggedSlot(String code, Sale lastSale, Set<String> everSold) {

    /** Null where nothing was paid, or the log does not say. */
    public @Nullable Double lastPrice() {
      Double amount = lastSale.amount();
      return amount == null || amount <= 0
          ? null
          : Double.valueOf(Sale.roundAmount(amount / lastSale.units()));
    }
  }

  /** Where rows have only a date, their order tells which of that date's sales was the last. */
  private static final class SlotSales {
    final String code;
    final Set<String> products = new HashSet<>();
    Sale firstRowOfLatestTime;
    Sale lastRowOfLatestTime;

    SlotSales(String code, Sale sale) {
      this.code = code;
      firstRowOfLatestTime = sale;
      lastRowOfLatestTime = sale;
    }

    void add(Sale sale) {
      products.add(sale.product());
      if (sale.time().isAfter(firstRowOfLatestTime.time())) {
        firstRowOfLatestTime = sale;
      }
      if (!sale.time().isBefore(lastRowOfLatestTime.time())) {
        lastRowOfLatestTime = sale;
      }
    }
  }

  void add(Sale sale, String code) {
    if (code.length() > LONGEST_CODE
        || sale.units() <= 0
        || PLACEHOLDERS.contains(code.toLowerCase(Locale.ROOT))) {
      return;
    }
    firstRowTime = requireNonNullElse(firstRowTime, sale.time());
    newestFirst = sale.time().isBefore(firstRowTime);
    Map<String, SlotSales> slots =
        byMachine.computeIfAbsent(sale.machine(), first -> new HashMap<>());
    if (slots.size() <= MOST_SLOTS) {
      slots
          .computeIfAbsent(SelectionMapping.normalize(code), first -> new SlotSales(code, sale))
          .add(sale);
    }
  }

  /** In no order. Empty where the log tells none for the machine, as it names that. */
  public List<LoggedSlot> of(String machine) {
    Collection<SlotSales> slots = byMachine.getOrDefault(machine, Map.of()).values();
    return slots.size() > MOST_SLOTS
        ? List.of()
        : slots.stream()
            .map(
                slot ->
                    new LoggedSlot(
                        slot.code,
                        newestFirst ? slot.firstRowOfLatestTime : slot.lastRowOfLatestTime,
                        slot.products))
            .toList();
  }
}
