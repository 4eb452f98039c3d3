package org.vendplan.domain.demand;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Sale;

/** Collects the facts that speak of demand, in any order. */
public final class Observations {
  final Map<String, Map<String, Double>> units = new HashMap<>();
  final Map<String, LocalDate> first = new HashMap<>();
  final Map<String, LocalDate> last = new HashMap<>();

  public void add(Fact fact) {
    if (fact instanceof Sale sale) {
      LocalDate day = sale.time().toLocalDate();
      units
          .computeIfAbsent(sale.machine(), key -> new HashMap<>())
          .merge(sale.product(), sale.units(), Double::sum);
      first.merge(sale.machine(), day, (a, b) -> a.isBefore(b) ? a : b);
      last.merge(sale.machine(), day, (a, b) -> a.isAfter(b) ? a : b);
    }
  }
}
