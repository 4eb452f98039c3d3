package org.vendplan.simulation.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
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
import org.vendplan.domain.job.JobState;
import org.vendplan.domain.job.JobStatus;
import org.vendplan.domain.job.RunSpec;
import org.vendplan.domain.ledger.Comparison;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.runtime.console.Answer;
import org.vendplan.runtime.console.Chart;
import org.vendplan.runtime.console.Form;
import org.vendplan.runtime.console.Frame;
import org.vendplan.runtime.console.Pages;
import org.vendplan.runtime.console.Wording;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.store.Comparisons;
import org.vendplan.simulation.store.Run;
import org.vendplan.simulation.store.Runs;
import org.vendplan.simulation.store.StoredResults;

/** One comparison: its profit as it builds up, and then its differences. */
@Path("/simulation/console/comparisons/{id:[0-9a-f-]+}")
public class ComparisonPage {
  private final Database database;
  private final KnownNetworks networks;
  private final Runs runs;
  private final Pages pages;

  ComparisonPage(Database database, KnownNetworks networks, Runs runs, Pages pages) {
    this.database = database;
    this.networks = networks;
    this.runs = runs;
    this.pages = pages;
  }

  /** The differences are null until all runs are done, and those of a change also without one. */
  public record View(
      Comparisons.Entry entry,
      RunSpec spec,
      String currency,
      List<JobStatus> jobs,
      Chart chart,
      @Nullable Differences policies,
      @Nullable Differences change,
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
  public Response show(@PathParam("id") String id) {
    Comparisons.Entry entry = database.call(tx -> entry(id, tx));
    List<Run> own = database.call(tx -> runsOf(entry, tx));
    RunSpec spec = own.get(0).spec();
    Network network = networks.await(spec.network());
    // A change leaves the depots and the currency as they are, so one network serves both runs.
    List<StoredResults> results =
        own.stream().allMatch(run -> run.state() == JobState.DONE)
            ? own.stream().map(run -> new StoredResults(database, run, network)).toList()
            : List.of();
    List<Comparison> done = results.stream().map(StoredResults::comparison).toList();
    View view =
        new View(
            entry,
            spec,
            network.settings().currency(),
            database.call(tx -> own.stream().map(run -> runs.status(run, List.of(), tx)).toList()),
            database.call(tx -> chart(own, tx)),
            done.isEmpty() ? null : Differences.among(done.get(0)),
            done.size() < 2 ? null : Differences.between(done.get(1), done.get(0)),
            results.stream().flatMap(result -> result.warnings().stream()).distinct().toList());
    return pages.render(
        "comparison",
        new Frame("Comparison", "Compare", entry.operation(), spec.network(), view.running()),
        view);
  }

  @POST
  public Answer end(@PathParam("id") String id, Form form) {
    return database.call(
        tx -> {
          Comparisons.Entry entry = entry(id, tx);
          List<Run> own = runsOf(entry, tx);
          own.forEach(run -> runs.end(run.id(), JobState.CANCELLED, null, tx));
          if (!form.text("step").equals("delete")) {
            return Answer.reload();
          }
          own.forEach(run -> Runs.TABLE.delete(run.id(), tx));
          return Answer.goTo(
              "/simulation/console/compare?operation="
                  + Wording.url(entry.operation())
                  + "&network="
                  + own.get(0).spec().network());
        });
  }

  private static Chart chart(List<Run> own, Transaction tx) {
    List<Chart.Series> series = new ArrayList<>();
    for (Run run : own) {
      boolean changed = !run.id().equals(own.get(0).id());
      for (Policy policy : run.spec().policies()) {
        double[] profit = Comparisons.curve(run, policy, tx);
        series.add(
            new Chart.Series(
                Wording.title(policy) + (changed ? ", changed" : ""),
                Differences.style(policy) + (changed ? " thin" : ""),
                IntStream.range(0, profit.length).asDoubleStream().toArray(),
                profit));
      }
    }
    return Chart.of(
        "Profit to date by day",
        series,
        0,
        own.get(0).spec().days(),
        day -> "day " + day,
        Chart::compact);
  }

  private static List<Run> runsOf(Comparisons.Entry entry, Transaction tx) {
    return Stream.of(entry.run(), entry.changed())
        .flatMap(id -> tx.find(Run.class, id).stream())
        .toList();
  }

  private static Comparisons.Entry entry(String id, Transaction tx) {
    return Comparisons.find(id, tx)
        .orElseThrow(
            () -> new NotFoundException("there is no such comparison; it may have expired"));
  }
}
