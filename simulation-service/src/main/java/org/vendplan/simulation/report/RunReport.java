package org.vendplan.simulation.report;

import static org.vendplan.formats.results.FigureFormats.count;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.ledger.BacktestLimits;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.simulation.results.RunResults;

/** Everything that report.html shows. The basis says what the means and intervals rest on. */
public record RunReport(
    String scope,
    String basis,
    ProfitChartView profit,
    List<PolicySection> sections,
    List<String> warnings,
    List<String> replayLimits) {
  /** One policy's routes on its busiest day, and its layouts. */
  public record PolicySection(String policy, RouteMapView map, List<MachineLayoutView> layouts) {}

  public static RunReport of(RunResults results) {
    Network network = results.network();
    var sections = new ArrayList<PolicySection>();
    for (Policy policy : results.spec().policies()) {
      int day = results.busiestDay(policy);
      var map = new RouteMapView(network, day, results.deliveryLogs(policy, 1, day));
      var layouts = MachineLayoutView.of(network, results.plans(policy));
      sections.add(new PolicySection(policy.toString(), map, layouts));
    }
    int replications = results.spec().replications();
    String interval =
        network.hasForecasts()
            ? "the range that holds 95% of outcomes, with the forecast's own error."
            : "their 95% confidence intervals.";
    String basis =
        replications == 1
            ? "One replication, so there is no confidence interval."
            : "Means of " + replications + " replications, ± " + interval;
    List<String> limits =
        Boolean.TRUE.equals(results.spec().backtest()) ? BacktestLimits.ALL : List.of();
    var profit = ProfitChartView.of(results.comparison().outcomes());
    return new RunReport(
        scope(network, results.spec().days()), basis, profit, sections, results.warnings(), limits);
  }

  private static String scope(Network network, int days) {
    String currency = network.settings().currency();
    return (count(network.machines().size(), "machine") + ", ")
        + (count(network.activeDepots().size(), "depot") + ", ")
        + (count(days, "day") + " from " + network.settings().rhythm().startDate())
        + (currency.isEmpty() ? "" : ", in " + currency);
  }
}
