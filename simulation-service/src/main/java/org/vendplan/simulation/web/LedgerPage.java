package org.vendplan.simulation.web;

import static java.util.Objects.requireNonNullElse;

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
import org.vendplan.runtime.console.Frame;
import org.vendplan.runtime.console.Pages;
import org.vendplan.runtime.database.Database;
import org.vendplan.simulation.store.RealLedger;

/** What an operation has really earned. */
@Path("/simulation/console/ledger")
public class LedgerPage {
  private static final int DAYS_SHOWN = 60;

  private final Database database;
  private final KnownNetworks networks;
  private final Pages pages;

  LedgerPage(Database database, KnownNetworks networks, Pages pages) {
    this.database = database;
    this.networks = networks;
    this.pages = pages;
  }

  /** A date's ledger, over all depots. */
  public record Day(LocalDate date, Ledger ledger) {
    public double vans() {
      return ledger.transportFixed() + ledger.transportVariable();
    }

    public double other() {
      return ledger.holding() + ledger.operating() + ledger.waste();
    }
  }

  /** The total is to date, and the days are the latest, newest first. */
  public record View(String currency, Ledger total, List<Day> days) {}

  @GET
  public Response show(
      @QueryParam("operation") @Nullable String name, @QueryParam("network") @Nullable String id) {
    String operation = OperationName.checked(requireNonNullElse(name, ""));
    NavigableMap<LocalDate, Ledger> days = new TreeMap<>(Comparator.reverseOrder());
    database
        .call(tx -> RealLedger.days(operation, tx))
        .forEach(day -> days.merge(day.date(), day.ledger(), Ledger::plus));
    return pages.render(
        "ledger",
        new Frame("Ledger", "Ledger", operation, String.valueOf(id), false),
        new View(
            networks.await(String.valueOf(id)).settings().currency(),
            days.values().stream().reduce(Ledger.EMPTY, Ledger::plus),
            days.entrySet().stream()
                .limit(DAYS_SHOWN)
                .map(day -> new Day(day.getKey(), day.getValue()))
                .toList()));
  }
}
