package org.vendplan.simulation.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.database.Database;
import org.vendplan.simulation.application.NetworkWaiter;
import org.vendplan.simulation.store.RealLedgerStore;

/** What an operation has really earned. */
@Path("/simulation/console/ledger")
public class LedgerPage {
  private static final int DAYS_SHOWN = 60;

  private final Database database;
  private final NetworkWaiter networks;
  private final PageRenderer pages;

  LedgerPage(Database database, NetworkWaiter networks, PageRenderer pages) {
    this.database = database;
    this.networks = networks;
    this.pages = pages;
  }

  /** A date's ledger, over all depots. */
  public record DailyLedger(LocalDate date, Ledger ledger) {
    public double vans() {
      return ledger.transportFixed() + ledger.transportVariable();
    }

    public double other() {
      return ledger.holding() + ledger.operating() + ledger.waste();
    }
  }

  /** The total is to date, and the days are the latest, newest first. */
  public record LedgerView(String currency, Ledger total, List<DailyLedger> days) {}

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @QueryParam("operation") @Nullable String name, @QueryParam("network") @Nullable String id) {
    String operation = OperationName.requireValid(requireNonNullElse(name, ""));
    NavigableMap<LocalDate, Ledger> days = new TreeMap<>(Comparator.reverseOrder());
    database
        .call(tx -> RealLedgerStore.days(operation, tx))
        .forEach(day -> days.merge(day.date(), day.ledger(), Ledger::plus));
    return pages.render(
        "ledger",
        new PageFrame("Ledger", "Ledger", operation, String.valueOf(id), false),
        new LedgerView(
            networks.await(String.valueOf(id)).settings().currency(),
            days.values().stream().reduce(Ledger.EMPTY, Ledger::plus),
            days.entrySet().stream()
                .limit(DAYS_SHOWN)
                .map(day -> new DailyLedger(day.getKey(), day.getValue()))
                .toList()));
  }
}
