package org.vendplan.allocation.console;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vendplan.allocation.application.OperationAsNetworkService;
import org.vendplan.allocation.application.OperationQueryService;
import org.vendplan.allocation.application.OperationQueryService.NetworkOverview;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.application.ProposalAndPinService;
import org.vendplan.allocation.console.MapData.MapPoint;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;

/** An operation's machines, on a map and in a table. */
@Path("/allocation/console/{operation}/network")
public class MachineListPage {
  @Inject OperationService operations;
  @Inject OperationQueryService queries;
  @Inject ProposalAndPinService decisions;
  @Inject OperationAsNetworkService snapshots;
  @Inject CurrentCaller caller;
  @Inject PageRenderer pages;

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

    public String proposalsDigest() {
      return ProposalAndPinService.digestOfOpen(
          machines.stream().map(MachineTableRow::proposal).filter(Objects::nonNull).toList());
    }

    public double gain() {
      return machines.stream().mapToDouble(MachineTableRow::gain).sum();
    }

    public DoubleSummaryStatistics pinCosts() {
      return machines.stream()
          .map(row -> row.outlook().pinCost())
          .filter(Objects::nonNull)
          .mapToDouble(Double::doubleValue)
          .summaryStatistics();
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @PathParam("operation") String name,
      @QueryParam("search") @DefaultValue("") String search,
      @QueryParam("sort") @DefaultValue("-risk") String sort,
      @QueryParam("page") int page) {
    NetworkOverview overview = queries.overview(name);
    OperationStatus status = overview.status();
    List<MachineTableRow> machines = MachineTableRow.of(overview.depots());
    MachineTable table = MachineTable.of(machines, search, sort, page);
    var frame =
        new PageFrame(
            "Network", "Network", name, status.network(), status.busy(), status.version());
    return pages.render(
        "network", frame, new NetworkView(status, overview.network(), machines, table));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("map")
  public MapData map(@PathParam("operation") String name) {
    NetworkOverview overview = queries.overview(name);
    Map<String, Integer> riskBands =
        MachineTableRow.of(overview.depots()).stream()
            .collect(toMap(MachineTableRow::name, MachineTableRow::riskBand, Math::max));
    List<MapPoint> points = new ArrayList<>();
    for (Machine machine : overview.network().machines()) {
      String style = "risk" + riskBands.getOrDefault(machine.name(), 0);
      points.add(MapPoint.of(machine.name(), machine.place(), style, ""));
    }
    // The riskiest come last, and so lie on top.
    points.sort(comparing(MapPoint::style));
    for (Depot depot : overview.network().depots()) {
      points.add(MapPoint.of(depot.name(), depot.place(), "depot", ""));
    }
    return new MapData(overview.network().geographic(), points, List.of());
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse change(@PathParam("operation") String operation, SubmittedForm form) {
    String name = queries.get(operation).name();
    switch (form.text("step")) {
      case "accept" -> decisions.acceptAll(name, form.text("shown"), caller.get());
      case "stop" -> operations.stop(name, caller.get());
      default ->
          operations.operate(
              name, new OperateRequest(null, form.text("policy"), null), caller.get());
    }
    return FormResponse.reload();
  }

  /**
   * The Compare page's form comes here first. Services do not call each other, so the browser takes
   * it on to simulation, with the id of the operation's snapshot.
   */
  @POST
  @RolesAllowed(Roles.PLAN)
  @Path("snapshot")
  public FormResponse snapshot(@PathParam("operation") String operation, SubmittedForm unused) {
    return FormResponse.sendOnTo(
        "/simulation/console/compare?network=" + snapshots.publish(operation));
  }
}
