package org.vendplan.allocation.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.AccountService;
import org.vendplan.allocation.console.StatementRenderer;
import org.vendplan.domain.ledger.CashCheck;
import org.vendplan.domain.ledger.MachineAccount;
import org.vendplan.domain.ledger.ProductAccount;
import org.vendplan.domain.ledger.SiteStatement;
import org.vendplan.runtime.access.Roles;

/** An operation's books by machine, product and site, and its cash. */
@Path(OperationResource.PATH + "/{name}/accounts")
public class AccountResource {
  @Inject AccountService accounts;
  @Inject StatementRenderer statements;

  @GET
  @RolesAllowed(Roles.READ)
  @Path("machines")
  @Operation(summary = "Gives the ledger by machine, the one that earns least first")
  public List<MachineAccount> machines(
      @PathParam("name") String name,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to) {
    return accounts.byMachine(period(name, from, to));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("products")
  @Operation(summary = "Gives the ledger by product, the one that earns most first")
  public List<ProductAccount> products(
      @PathParam("name") String name,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to) {
    return accounts.byProduct(period(name, from, to));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("cash")
  @Operation(summary = "Gives each collection of cash beside what the counters and the log say")
  public List<CashCheck> cash(
      @PathParam("name") String name,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to) {
    return accounts.cash(period(name, from, to));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("commissions")
  @Operation(summary = "Gives what each site is owed for a month, or for each month")
  public List<SiteStatement> commissions(
      @PathParam("name") String name, @QueryParam("month") @Nullable String month) {
    return accounts.statements(monthOrAll(name, month));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("commissions.html")
  @Produces("text/html;charset=UTF-8")
  @Operation(summary = "Gives the same statements, to print")
  public String printableCommissions(
      @PathParam("name") String name, @QueryParam("month") @Nullable String month) {
    AccountService.BookedPeriod period = monthOrAll(name, month);
    return statements.html(period, accounts.statements(period));
  }

  private AccountService.BookedPeriod period(
      String name, @Nullable String from, @Nullable String to) {
    return accounts.period(name, QueryDates.date(from), QueryDates.date(to));
  }

  private AccountService.BookedPeriod monthOrAll(String name, @Nullable String month) {
    LocalDate first = QueryDates.month(month);
    return accounts.period(
        name, first, first == null ? null : YearMonth.from(first).atEndOfMonth());
  }
}
