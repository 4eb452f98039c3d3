package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.OperationClock;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.operation.depot.DemandAndStockReview;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.StockCurve;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.allocation.store.OperationStore;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;

/** One machine: its layouts, its stock, its interval and its pins. */
@Path(OperationService.PAGES + "machine")
public class MachinePage {
  private final Database database;
  private final OperationService desk;
  private final PageRenderer pages;
  private final OperationClock now;

  MachinePage(Database database, OperationService desk, PageRenderer pages, OperationClock now) {
    this.database = database;
    this.desk = desk;
    this.pages = pages;
    this.now = now;
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @PathParam("operation") String name,
      @QueryParam("name") @Nullable String machineName,
      @QueryParam("product") @Nullable String product) {
    VendingOperation operation = database.call(tx -> OperationService.operation(name, tx));
    Machine machine =
        machine(database.call(tx -> desk.network(operation, tx)), String.valueOf(machineName));
    OperationStatus status = database.call(tx -> OperationStore.statusForPage(operation, tx));
    PageFrame frame = OperationService.frame(machine.name(), "Network", operation, status.busy());
    return database
        .call(tx -> view(status, machine, requireNonNullElse(product, ""), tx))
        .map(view -> pages.render("machine", frame, view))
        .orElseGet(() -> pages.render("unplanned", frame, status));
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse change(@PathParam("operation") String name, SubmittedForm form) {
    database.run(
        tx -> {
          VendingOperation operation = OperationService.operation(name, tx);
          Network network = desk.network(operation, tx);
          Machine machine = machine(network, form.text("machine"));
          switch (form.text("step")) {
            case "accept" -> OperationService.accept(name, Set.of(form.text("proposal")), tx);
            case "unpin" -> desk.pin(operation, machine, PinnedChoices.NONE, tx);
            default -> desk.pin(operation, machine, pins(form, machine, network), tx);
          }
        });
    return FormResponse.reload();
  }

  private Optional<MachineView> view(
      OperationStatus status, Machine machine, String product, Transaction tx) {
    OperatedDepot depot =
        tx.find(OperatedDepot.class, OperatedDepot.id(status.name(), machine.depot()))
            .orElseThrow();
    return MachineTableRow.of(depot.overview()).stream()
        .filter(row -> row.name().equals(machine.name()))
        .findFirst()
        .flatMap(
            row ->
                depot
                    .state()
                    .map(
                        state -> {
                          DepotTerritory territory = state.territory();
                          DepotClock clock = new DepotClock(territory, now.instant());
                          MachineHistory history =
                              new DemandAndStockReview(new JournalStore(status.name(), tx), clock)
                                  .history(state, territory, row.name(), clock.now());
                          StockCurve stock =
                              StockCurve.of(
                                  state,
                                  territory,
                                  history,
                                  clock,
                                  row.prospect(),
                                  own -> product.isEmpty() || product.equals(own));
                          return new MachineView(
                              status,
                              territory,
                              territory.market(row.name()),
                              row,
                              state.setupOf(row.name()),
                              state.plans().get(row.name()),
                              stock,
                              product);
                        }));
  }

  private static PinnedChoices pins(SubmittedForm form, Machine machine, Network network) {
    Map<String, Integer> products = new TreeMap<>();
    for (int row = 0; row < form.all("product").size(); row++) {
      String product = form.text("product", row);
      Integer compartments =
          SubmittedForm.parseInteger(
              form.text("compartments", row), product, new NumberRange(0, machine.compartments()));
      if (compartments != null) {
        require(
            network.products().stream().anyMatch(own -> own.name().equals(product)),
            product.isEmpty()
                ? "choose the product to add"
                : "there is no product '" + product + "'");
        products.put(product, compartments);
      }
    }
    int pinned = products.values().stream().mapToInt(Integer::intValue).sum();
    boolean keep = !form.text("keep").isEmpty();
    require(
        pinned <= machine.compartments(),
        pinned + " compartments are pinned, and the machine has " + machine.compartments());
    require(
        pinned > 0 || !products.keySet().containsAll(machine.demand().keySet()),
        "that would leave the machine empty");
    require(!keep || products.isEmpty(), "pin either the whole layout or single products");
    List<DayOfWeek> days =
        network.settings().rhythm().workingDays().stream()
            .filter(day -> form.all("day").contains(day.name()))
            .sorted()
            .toList();
    return new PinnedChoices(
        keep ? Map.of() : null, products.isEmpty() ? null : products, days.isEmpty() ? null : days);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(InputProblem.of(otherwise));
    }
  }

  private static Machine machine(Network network, String name) {
    return network.machines().stream()
        .filter(own -> own.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new ResourceNotFoundException("there is no machine '" + name + "'"));
  }
}
