package org.vendplan.allocation.operation.day;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.api.WarehouseOrder;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/**
 * What a depot's vans take on one day, in units by product.
 *
 * @param used the part of it that is expected to go into machines; the rest comes back
 */
public record DayLoad(
    Map<@ProductName String, Integer> packed, Map<@ProductName String, Integer> used) {

  public static DayLoad of(DailyDispatch dispatch) {
    var load = new DayLoad(new TreeMap<>(), new TreeMap<>());
    for (RefillOrder refill : dispatch.refills()) {
      for (PickLine pick : refill.picks()) {
        load.packed.merge(pick.product(), pick.packed(), Integer::sum);
        load.used.merge(
            pick.product(),
            (int) Math.max(0, Math.min(pick.packed(), Math.ceil(pick.fillTo() - pick.stock()))),
            Integer::sum);
      }
    }
    return load;
  }

  /** Of these days in their order, a line for each product that is packed. */
  public static List<WarehouseOrder.OrderLine> orderFor(
      String depot, List<DayLoad> days, List<Product> products) {
    List<WarehouseOrder.OrderLine> lines = new ArrayList<>();
    for (Product product : products) {
      long packed = 0;
      long used = 0;
      long mostOut = 0;
      for (DayLoad day : days) {
        int today = day.packed.getOrDefault(product.name(), 0);
        packed += today;
        mostOut = Math.max(mostOut, used + today);
        used += day.used.getOrDefault(product.name(), 0);
      }
      if (packed > 0) {
        lines.add(
            new WarehouseOrder.OrderLine(
                depot, product.name(), packed, mostOut, product.caseSize()));
      }
    }
    return lines;
  }
}
