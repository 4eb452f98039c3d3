package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.vendplan.allocation.operation.accounts.LeftoverReconciler;
import org.vendplan.allocation.operation.day.DayLoad;
import org.vendplan.allocation.operation.day.DayState;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.LeftoverCheck;
import org.vendplan.domain.api.WarehouseOrder;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * Tells the warehouse what to have for the coming days, and what should have come back from the
 * vans.
 */
@Singleton
public class WarehouseService {
  private static final int MOST_DAYS = 92;

  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject DayRepository days;
  @Inject JournalRepository journals;
  @Inject DispatchService dispatch;
  @Inject OperationClock clock;

  /**
   * Starts on the order for so many days, from the first whose routes are still to be issued. It
   * previews the last of them, and that goes through the routes of all the others.
   */
  public WarehouseOrder startOrder(String name, int dayCount) {
    var problems = new InputProblems();
    problems.checkCount("days", dayCount, MOST_DAYS);
    problems.throwIfErrors();
    LocalDate last =
        database.call(tx -> firstDateToLoad(operations.get(name, tx), tx)).plusDays(dayCount - 1L);
    dispatch.preview(name, last.toString());
    return order(name, last);
  }

  /** The order up to a date that has been previewed. */
  public WarehouseOrder order(String name, LocalDate last) {
    DayStatus status = dispatch.status(name, last.toString());
    return database.call(
        tx -> {
          VendingOperation operation = operations.get(name, tx);
          LocalDate first = firstDateToLoad(operation, tx);
          Network network = networks.get(operation.network(), tx);
          List<Product> products = network.productsInWarehouseOrder();
          List<WarehouseOrder.OrderLine> lines = new ArrayList<>();
          for (DepotDayRoutes routes : status.depots()) {
            DispatchDay day =
                days.find(OperatedDepot.id(name, routes.depot()), operation.dayOf(last), tx)
                    .orElseThrow();
            if (day.state() != DayState.DONE || day.edition() != routes.edition()) {
              // A report or a new plan has come in since the status was read.
              return new WarehouseOrder(
                  first, last, JobState.RUNNING, null, List.of(), List.of(), List.of());
            } else if (!day.isIssued()) {
              List<DayLoad> loads = new ArrayList<>(day.routingInput().loadsEarlier());
              loads.add(DayLoad.of(routes.dispatch()));
              lines.addAll(DayLoad.orderFor(routes.depot(), loads, products));
            }
          }
          return new WarehouseOrder(
              first,
              last,
              status.state(),
              status.failure(),
              lines,
              network.depots().stream().map(Depot::name).toList(),
              products.stream().map(Product::name).toList());
        });
  }

  /** Of a day whose routes have been issued. */
  public List<LeftoverCheck> leftovers(String name, String date) {
    List<DayTimetable> issued =
        dispatch.timetables(name, date).stream().filter(day -> day.day().issued()).toList();
    if (issued.isEmpty()) {
      throw new ConflictException(
          "no routes have been issued for that day, so nothing can have come back");
    }
    return database.call(
        tx ->
            issued.stream()
                .flatMap(day -> LeftoverReconciler.of(day, journals.of(name, tx)).stream())
                .toList());
  }

  private LocalDate firstDateToLoad(VendingOperation operation, Transaction tx) {
    Network network = networks.get(operation.network(), tx);
    int first = Integer.MAX_VALUE;
    for (String depot : network.activeDepots()) {
      var time = new DepotClock(DispatchService.vansOf(depot, operation, network), clock.now());

      first =
          Math.min(
              first,
              Math.max(
                  time.firstOpenDay(),
                  days.lastIssued(OperatedDepot.id(operation.name(), depot), tx) + 1));
    }
    return operation.from().plusDays(first - 1L);
  }
}
