package org.vendplan.allocation.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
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
import org.vendplan.allocation.books.History;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.operation.DepotClock;
import org.vendplan.allocation.operation.Review;
import org.vendplan.allocation.operation.StockPath;
import org.vendplan.allocation.store.DepotRow;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.allocation.store.Now;
import org.vendplan.allocation.store.Operations;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Pins;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.operation.OperationStatus;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.table.Range;
import org.vendplan.runtime.console.Answer;
import org.vendplan.runtime.console.Form;
import org.vendplan.runtime.console.Frame;
import org.vendplan.runtime.console.Pages;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;

/** One machine: its layouts, its stock, its interval and its pins. */
@Path(Desk.PAGES + "machine")
public class MachinePage {
  private final Database database;
  private final Desk desk;
  private final Pages pages;
  private final Now now;

  MachinePage(Database database, Desk desk, Pages pages, Now now) {
    this.database = database;
    this.desk = desk;
    this.pages = pages;
    this.now = now;
  }

  @GET
  public Response show(
      @PathParam("operation") String name,
      @QueryParam("name") @Nullable String machineName,
      @QueryParam("product") @Nullable String product) {
    Business operation = database.call(tx -> Desk.operation(name, tx));
    Machine machine =
        machine(database.call(tx -> desk.network(operation, tx)), String.valueOf(machineName));
    OperationStatus status = database.call(tx -> Operations.statusForPage(operation, tx));
    Frame frame = Desk.frame(machine.name(), "Network", operation, status.busy());
    return database
        .call(tx -> view(status, machine, requireNonNullElse(product, ""), tx))
        .map(view -> pages.render("machine", frame, view))
        .orElseGet(() -> pages.render("unplanned", frame, status));
  }

  @POST
  public Answer change(@PathParam("operation") String name, Form form) {
    database.run(
        tx -> {
          Business operation = Desk.operation(name, tx);
          Network network = desk.network(operation, tx);
          Machine machine = machine(network, form.text("machine"));
          switch (form.text("step")) {
            case "accept" -> Desk.accept(name, Set.of(form.text("proposal")), tx);
            case "unpin" -> desk.pin(operation, machine, Pins.NONE, tx);
            default -> desk.pin(operation, machine, pins(form, machine, network), tx);
          }
        });
    return Answer.reload();
  }

  private Optional<MachineView> view(
      OperationStatus status, Machine machine, String product, Transaction tx) {
    DepotRow depot =
        tx.find(DepotRow.class, DepotRow.id(status.name(), machine.depot())).orElseThrow();
    return MachineRow.of(depot.overview()).stream()
        .filter(row -> row.name().equals(machine.name()))
        .findFirst()
        .flatMap(
            row ->
                depot
                    .state()
                    .map(
                        state -> {
                          Territory territory = state.territory();
                          DepotClock clock = new DepotClock(territory, now.instant());
                          History history =
                              new Review(new JournalStore(status.name(), tx), clock)
                                  .history(state, territory, row.name(), clock.now());
                          StockPath stock =
                              StockPath.of(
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
                              state.file(row.name()),
                              state.plans().get(row.name()),
                              stock,
                              product);
                        }));
  }

  private static Pins pins(Form form, Machine machine, Network network) {
    Map<String, Integer> products = new TreeMap<>();
    for (int row = 0; row < form.all("product").size(); row++) {
      String product = form.text("product", row);
      Integer compartments =
          Form.whole(form.text("compartments", row), product, new Range(0, machine.compartments()));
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
    return new Pins(
        keep ? Map.of() : null, products.isEmpty() ? null : products, days.isEmpty() ? null : days);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(Problem.of(otherwise));
    }
  }

  private static Machine machine(Network network, String name) {
    return network.machines().stream()
        .filter(own -> own.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new NotFoundException("there is no machine '" + name + "'"));
  }
}
