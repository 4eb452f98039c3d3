package org.vendplan.simulation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.DisplayFormats;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.LineChart;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.simulation.application.NetworkWaiter;
import org.vendplan.simulation.store.ComparisonStore;
import org.vendplan.simulation.store.RunStore;
import org.vendplan.simulation.store.SimulationRun;
import org.vendplan.simulation.store.StoredRunResults;

/** One comparison: its profit as it builds up, and then its differences. */
@Path("/simulation/console/comparisons/{id:[0-9a-f-]+}")
public class ComparisonResultPage {
  private final Database database;
  private final NetworkWaiter networks;
  private final RunStore runs;
  private final PageRenderer pages;

  ComparisonResultPage(
      Database database, NetworkWaiter networks, RunStore runs, PageRenderer pages) {
    this.database = database;
    this.networks = networks;
    this.runs = runs;
    this.pages = pages;
  }

  /** The differences are null until all runs are done, and those of a change also without one. */
  public record ResultView(
      ComparisonStore.SavedComparison entry,
      SimulationSpec spec,
      String currency,
      List<JobStatus> jobs,
      LineChart chart,
      @Nullable PolicyGainTable policies,
      @Nullable PolicyGainTable change,
      List<String> warnings) {
    public boolean running() {
      return jobs.stream().anyMatch(job -> job.state() == JobState.RUNNING);
    }

    public boolean planning() {
      return jobs.stream().anyMatch(job -> job.stage().equals("planning"));
    }

    /** In percent, with planning as the first half. */
    public long progress() {
      return Math.round(
          jobs.stream()
              .mapToDouble(
                  job ->
                      (job.stage().equals("planning") ? 0 : 50) + 50.0 * job.done() / job.total())
              .average()
              .orElse(0));
    }

    /** The ledger's measures from revenue to profit, with their labels. */
    public List<Map.Entry<String, String>> parts() {
      return List.of(
          Map.entry("REVENUE", "Revenue"),
          Map.entry("PURCHASE", "Purchase"),
          Map.entry("OPERATING", "Operating"),
          Map.entry("HOLDING", "Holding"),
          Map.entry("TRANSPORT_FIXED", "Van days"),
          Map.entry("TRANSPORT_VARIABLE", "Driving"),
          Map.entry("WASTE", "Waste"),
          Map.entry("PROFIT", "Profit"));
    }

    public String failure() {
      return jobs.stream().map(JobStatus::failure).filter(Objects::nonNull).findFirst().orElse("");
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(@PathParam("id") String id) {
    ComparisonStore.SavedComparison entry = database.call(tx -> entry(id, tx));
    List<SimulationRun> own = database.call(tx -> runsOf(entry, tx));
    SimulationSpec spec = own.get(0).spec();
    Network network = networks.await(spec.network());
    // A change leaves the depots and the currency as they are, so one network serves both runs.
    List<StoredRunResults> results =
        own.stream().allMatch(run -> run.state() == JobState.DONE)
            ? own.stream().map(run -> new StoredRunResults(database, run, network)).toList()
            : List.of();
    List<PolicyComparison> done = results.stream().map(StoredRunResults::comparison).toList();
    ResultView view =
        new ResultView(
            entry,
            spec,
            network.settings().currency(),
            database.call(tx -> own.stream().map(run -> runs.status(run, List.of(), tx)).toList()),
            database.call(tx -> chart(own, tx)),
            done.isEmpty() ? null : PolicyGainTable.among(done.get(0)),
            done.size() < 2 ? null : PolicyGainTable.between(done.get(1), done.get(0)),
            results.stream().flatMap(result -> result.warnings().stream()).distinct().toList());
    return pages.render(
        "comparison",
        new PageFrame("Comparison", "Compare", entry.operation(), spec.network(), view.running()),
        view);
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse end(@PathParam("id") String id, SubmittedForm form) {
    return database.call(
        tx -> {
          ComparisonStore.SavedComparison entry = entry(id, tx);
          List<SimulationRun> own = runsOf(entry, tx);
          own.forEach(run -> runs.cancel(run.id(), tx));
          if (!form.text("step").equals("delete")) {
            return FormResponse.reload();
          }
          own.forEach(run -> runs.delete(run.id(), tx));
          return FormResponse.goTo(
              "/simulation/console/compare?operation="
                  + DisplayFormats.url(entry.operation())
                  + "&network="
                  + own.get(0).spec().network());
        });
  }

  private static LineChart chart(List<SimulationRun> own, Transaction tx) {
    List<LineChart.DataSeries> series = new ArrayList<>();
    for (SimulationRun run : own) {
      boolean changed = !run.id().equals(own.get(0).id());
      for (Policy policy : run.spec().policies()) {
        double[] profit = ComparisonStore.curve(run, policy, tx);
        series.add(
            new LineChart.DataSeries(
                DisplayFormats.title(policy) + (changed ? ", changed" : ""),
                PolicyGainTable.style(policy) + (changed ? " thin" : ""),
                IntStream.range(0, profit.length).asDoubleStream().toArray(),
                profit));
      }
    }
    return LineChart.of(
        "Profit to date by day",
        series,
        0,
        own.get(0).spec().days(),
        day -> "day " + day,
        LineChart::compact);
  }

  private static List<SimulationRun> runsOf(ComparisonStore.SavedComparison entry, Transaction tx) {
    return Stream.of(entry.run(), entry.changed())
        .flatMap(id -> tx.find(SimulationRun.class, id).stream())
        .toList();
  }

  private static ComparisonStore.SavedComparison entry(String id, Transaction tx) {
    return ComparisonStore.find(id, tx)
        .orElseThrow(
            () ->
                new ResourceNotFoundException("there is no such comparison; it may have expired"));
  }
}
