package org.vendplan.simulation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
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
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.DisplayFormats;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.LineChart;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.simulation.application.ComparisonService;
import org.vendplan.simulation.application.NetworkWaiter;
import org.vendplan.simulation.application.SavedComparison;
import org.vendplan.simulation.application.SimulationRun;
import org.vendplan.simulation.results.RunResults;

/** The page of one comparison: its profit as it builds up, and at the end the policies' gains. */
@Path("/simulation/console/comparisons/{id:[0-9a-f-]+}")
public class ComparisonResultPage {
  @Inject ComparisonService comparisons;
  @Inject NetworkWaiter networkWaiter;
  @Inject PageRenderer pages;

  /** The tables are null until all runs are done, and {@code change} also without a scenario. */
  public record ResultView(
      SavedComparison saved,
      String currency,
      String basis,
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
      double sum = 0;
      for (JobStatus job : jobs) {
        sum += (job.stage().equals("planning") ? 0 : 50) + 50.0 * job.done() / job.total();
      }
      return Math.round(sum / jobs.size());
    }

    /** The ledger's columns from revenue to profit, with their labels. */
    public List<Map.Entry<String, String>> moneyColumns() {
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
    SavedComparison comparison = comparisons.get(id);
    SimulationSpec spec = comparison.usualRun().spec();
    List<RunResults> results = comparisons.results(comparison);
    var outcomes = results.stream().map(result -> result.comparison().outcomes()).toList();
    Network network = networkWaiter.await(spec.network());
    var view =
        new ResultView(
            comparison,
            network.settings().currency(),
            basisOf(network),
            comparisons.statuses(comparison),
            profitChart(comparison, spec),
            outcomes.isEmpty() ? null : PolicyGainTable.of(outcomes.get(0)),
            outcomes.size() < 2 ? null : PolicyGainTable.ofChange(outcomes.get(1), outcomes.get(0)),
            results.stream().flatMap(result -> result.warnings().stream()).distinct().toList());
    String operation = comparison.operation();
    var frame = new PageFrame("Comparison", "Compare", operation, spec.network(), view.running());
    return pages.render("comparison", frame, view);
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse cancelOrDelete(@PathParam("id") String id, SubmittedForm form) {
    if (!form.text("step").equals("delete")) {
      comparisons.cancel(id);
      return FormResponse.reload();
    }
    SavedComparison deleted = comparisons.delete(id);
    String operation = DisplayFormats.url(deleted.operation());
    String network = deleted.usualRun().spec().network();
    return FormResponse.goTo(
        "/simulation/console/compare?operation=" + operation + "&network=" + network);
  }

  private static String basisOf(Network network) {
    return network.planograms().stream().anyMatch(today -> today.stock() != null)
        ? "From the operation as it stood on " + network.settings().rhythm().startDate()
        : "From the network's files, without pins or later records";
  }

  private LineChart profitChart(SavedComparison comparison, SimulationSpec spec) {
    var series = new ArrayList<LineChart.DataSeries>();
    for (SimulationRun run : comparison.runs()) {
      boolean changed = !run.equals(comparison.usualRun());
      for (Policy policy : spec.policies()) {
        double[] profit = comparisons.profitCurve(run, policy);
        double[] days = IntStream.range(0, profit.length).asDoubleStream().toArray();
        String name = DisplayFormats.title(policy) + (changed ? ", changed" : "");
        int style = PolicyGainTable.styleNumber(policy);
        String classes = "c" + style + " dash" + style + (changed ? " thin" : "");
        series.add(new LineChart.DataSeries(name, classes, days, profit));
      }
    }
    return LineChart.of(
        "Profit to date by day", series, 0, spec.days(), day -> "day " + day, LineChart::compact);
  }
}
