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
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.SalesFigures;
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

  /** A date's ledger, over all depots. It has an expectation only if each depot has. */
  public record DailyLedger(LocalDate date, Ledger ledger, @Nullable SalesFigures expected) {
    DailyLedger plus(DailyLedger other) {
      SalesFigures both =
          expected == null || other.expected == null ? null : expected.plus(other.expected);
      return new DailyLedger(date, ledger.plus(other.ledger), both);
    }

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
    var byDate = new TreeMap<LocalDate, DailyLedger>(Comparator.reverseOrder());
    for (BookedDayLedger day : ledgers.realDays(operation)) {
      byDate.merge(
          day.date(), new DailyLedger(day.date(), day.ledger(), day.expected()), DailyLedger::plus);
    }
    Ledger total =
        byDate.values().stream().map(DailyLedger::ledger).reduce(Ledger.EMPTY, Ledger::plus);
    List<DailyLedger> latest = byDate.values().stream().limit(DAYS_SHOWN).toList();
    String currency = networkWaiter.await(String.valueOf(id)).settings().currency();
    var frame = new PageFrame("Ledger", "Ledger", operation, String.valueOf(id), false);
    return pages.render("ledger", frame, new LedgerView(currency, total, latest));
  }
}
