package org.vendplan.simulation.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.simulation.application.LedgerService;
import org.vendplan.simulation.application.NetworkWaiter;

/** The page that shows what an operation has really earned. */
@Path("/simulation/console/ledger")
public class LedgerPage {
  private static final int DAYS_SHOWN = 60;

  @Inject LedgerService ledgers;
  @Inject NetworkWaiter networkWaiter;
  @Inject PageRenderer pages;

  /** A date's ledger, over all depots. */
  public record DailyLedger(LocalDate date, Ledger ledger) {
    public double vanCosts() {
      return ledger.transportFixed() + ledger.transportVariable();
    }

    public double otherCosts() {
      return ledger.holding() + ledger.operating() + ledger.waste();
    }
  }

  /** The total to date, and the latest days, newest first. */
  public record LedgerView(String currency, Ledger total, List<DailyLedger> days) {}

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @QueryParam("operation") @Nullable String name, @QueryParam("network") @Nullable String id) {
    String operation = requireNonNullElse(name, "");
    var byDate = new TreeMap<LocalDate, Ledger>(Comparator.reverseOrder());
    ledgers
        .realDays(operation)
        .forEach(day -> byDate.merge(day.date(), day.ledger(), Ledger::plus));
    Ledger total = byDate.values().stream().reduce(Ledger.EMPTY, Ledger::plus);
    List<DailyLedger> latest =
        byDate.entrySet().stream()
            .limit(DAYS_SHOWN)
            .map(day -> new DailyLedger(day.getKey(), day.getValue()))
            .toList();
    String currency = networkWaiter.await(String.valueOf(id)).settings().currency();
    var frame = new PageFrame("Ledger", "Ledger", operation, String.valueOf(id), false);
    return pages.render("ledger", frame, new LedgerView(currency, total, latest));
  }
}
