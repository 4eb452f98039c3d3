package org.vendplan.allocation.console;

import static java.util.Comparator.comparing;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.vendplan.allocation.application.AccountService;
import org.vendplan.domain.ledger.CashCheck;
import org.vendplan.domain.ledger.CashTotal;
import org.vendplan.domain.ledger.MachineAccount;
import org.vendplan.domain.ledger.ProductAccount;
import org.vendplan.domain.ledger.SiteStatement;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;

/** The books by machine, by product and by site, and the cash. It shows one of them at a time. */
@Path("/allocation/console/{operation}/accounts")
public class AccountsPage {
  private static final int DAYS_SHOWN = 28;

  /** The rest are left to the commands, which print them all. */
  private static final int MOST_ROWS = 200;

  @Inject AccountService accounts;
  @Inject StatementRenderer renderer;
  @Inject PageRenderer pages;

  /** Only the lists of the table that is shown have rows. */
  public record AccountsView(
      String shown,
      String currency,
      List<MachineAccount> machines,
      List<ProductAccount> products,
      List<SiteStatement> statements,
      List<CashCheck> cash) {

    public List<CashTotal> cashByDriver() {
      return CashTotal.byDriver(cash);
    }

    /** The gaps come first, and then the latest. */
    public List<CashCheck> collections() {
      return cash.stream()
          .sorted(comparing(CashCheck::hasGap).thenComparing(CashCheck::time).reversed())
          .toList();
    }

    public long machinesAtALoss() {
      return machines.stream().filter(account -> account.ledger().profit() < 0).count();
    }

    public int mostRows() {
      return MOST_ROWS;
    }

    public boolean isCutShort() {
      return machines.size() + products.size() + statements.size() + cash.size() > MOST_ROWS;
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @PathParam("operation") String operation,
      @QueryParam("by") @DefaultValue("machine") String by) {
    String shown = Set.of("product", "site", "cash").contains(by) ? by : "machine";
    LocalDate today = accounts.period(operation, null, null).today();
    AccountService.BookedPeriod period =
        accounts.period(operation, today.minusDays(DAYS_SHOWN - 1), null);
    var view =
        new AccountsView(
            shown,
            period.currency(),
            shown.equals("machine") ? accounts.byMachine(period) : List.of(),
            shown.equals("product") ? accounts.byProduct(period) : List.of(),
            shown.equals("site") ? accounts.statements(sinceLastMonth(operation)) : List.of(),
            shown.equals("cash") ? accounts.cash(period) : List.of());
    return pages.render(
        "accounts",
        new PageFrame("Accounts", "Accounts", operation, period.operation().network(), false),
        view);
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("statements")
  @Produces("text/html;charset=UTF-8")
  public String statements(@PathParam("operation") String operation) {
    AccountService.BookedPeriod period = sinceLastMonth(operation);
    return renderer.html(period, accounts.statements(period));
  }

  private AccountService.BookedPeriod sinceLastMonth(String operation) {
    LocalDate today = accounts.period(operation, null, null).today();
    return accounts.period(operation, today.minusMonths(1).withDayOfMonth(1), null);
  }
}
