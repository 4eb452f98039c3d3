package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.store.OperationStore;
import org.vendplan.allocation.store.Overviews;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;

/** An operation's machines, on a map and in a table. */
@Path(OperationService.PAGES + "network")
public class NetworkPage {
  private final Database database;
  private final OperationService desk;
  private final PageRenderer pages;

  NetworkPage(Database database, OperationService desk, PageRenderer pages) {
    this.database = database;
    this.desk = desk;
    this.pages = pages;
  }

  /** {@code machines} has those whose depots have been planned. */
  public record NetworkView(
      OperationStatus status, Network network, List<MachineTableRow> machines, MachineTable table) {
    public String currency() {
      return network.settings().currency();
    }

    public List<Policy> policies() {
      return List.of(Policy.PROFIT, Policy.CURRENT, Policy.PAPER, Policy.YANG);
    }

    public double demand() {
      return machines.stream().mapToDouble(MachineTableRow::demand).sum();
    }

    public long atRisk() {
      return machines.stream().filter(row -> row.riskBand() == 2).count();
    }

    public long proposals() {
      return machines.stream().filter(row -> row.gain() > 0).count();
    }

    public String shown() {
      return digest(open(machines));
    }

    public double gain() {
      return machines.stream().mapToDouble(MachineTableRow::gain).sum();
    }

    public DoubleSummaryStatistics pinCosts() {
      return machines.stream()
          .map(row -> row.prospect().pinCost())
          .filter(Objects::nonNull)
          .mapToDouble(Double::doubleValue)
          .summaryStatistics();
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @PathParam("operation") String name,
      @QueryParam("search") @Nullable String search,
      @QueryParam("sort") @DefaultValue("-risk") String sort,
      @QueryParam("page") int page) {
    VendingOperation operation = database.call(tx -> OperationService.operation(name, tx));
    NetworkView view =
        database.call(
            tx -> {
              OperationStatus status = OperationStore.statusForPage(operation, tx);
              List<MachineTableRow> machines = machines(name, tx);
              return new NetworkView(
                  status,
                  desk.network(operation, tx),
                  machines,
                  MachineTable.of(machines, requireNonNullElse(search, ""), sort, page));
            });
    return pages.render(
        "network",
        OperationService.frame("Network", "Network", operation, view.status.busy()),
        view);
  }

  /** The riskiest come last, and so lie on top. */
  @GET
  @Path("map")
  @RolesAllowed(Roles.READ)
  public MapData map(@PathParam("operation") String name) {
    Network network = database.call(tx -> desk.network(OperationService.operation(name, tx), tx));
    Map<String, Integer> bands =
        database.call(tx -> machines(name, tx)).stream()
            .collect(Collectors.toMap(MachineTableRow::name, MachineTableRow::riskBand, Math::max));
    return new MapData(
        network.geographic(),
        Stream.concat(
                network.machines().stream()
                    .map(
                        machine ->
                            MapData.MapPoint.of(
                                machine.name(),
                                machine.place(),
                                "risk" + bands.getOrDefault(machine.name(), 0),
                                ""))
                    .sorted(Comparator.comparing(MapData.MapPoint::style)),
                network.depots().stream()
                    .map(depot -> MapData.MapPoint.of(depot.name(), depot.place(), "depot", "")))
            .toList(),
        List.of());
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse change(@PathParam("operation") String name, SubmittedForm form) {
    database.run(
        tx -> {
          OperationService.operation(name, tx);
          switch (form.text("step")) {
            case "accept" -> acceptAll(name, form.text("shown"), tx);
            case "stop" -> desk.stop(name, tx);
            default -> desk.operate(name, new OperateRequest(null, form.text("policy"), null), tx);
          }
        });
    return FormResponse.reload();
  }

  private static List<MachineTableRow> machines(String name, Transaction tx) {
    return Overviews.of(name, tx).stream()
        .flatMap(overview -> MachineTableRow.of(overview).stream())
        .toList();
  }

  private static void acceptAll(String name, String shown, Transaction tx) {
    Set<String> open = open(machines(name, tx));
    if (!digest(open).equals(shown)) {
      throw new ConflictException("the proposals have changed; load the page again to see them");
    }
    OperationService.accept(name, open, tx);
  }

  private static Set<String> open(List<MachineTableRow> machines) {
    return machines.stream()
        .filter(row -> row.gain() > 0)
        .map(MachineTableRow::proposal)
        .filter(Objects::nonNull)
        .map(LayoutProposal::id)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String digest(Set<String> proposals) {
    return ContentDigest.of(String.join(",", proposals));
  }
}
