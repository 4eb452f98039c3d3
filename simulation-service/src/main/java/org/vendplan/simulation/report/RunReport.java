package org.vendplan.simulation.report;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.simulation.results.RunResults;

/** Everything in report.html. */
public record RunReport(
    String scope,
    String basis,
    String base,
    ProfitChartView profit,
    List<PolicySection> sections,
    List<String> warnings) {
  /** One policy's routes and layouts. */
  public record PolicySection(String policy, RouteMapView map, List<MachineLayoutView> layouts) {}

  public static RunReport of(RunResults results) {
    Network network = results.network();
    PolicyComparison comparison = results.comparison();
    PolicyOutcome first = comparison.outcomes().get(0);
    int replications = first.replications().size();
    List<PolicySection> sections = new ArrayList<>();
    for (PolicyOutcome outcome : comparison.outcomes()) {
      int day = results.busiestDay(outcome.policy());
      sections.add(
          new PolicySection(
              outcome.policy().toString(),
              RouteMapView.of(network, day, results.day(outcome.policy(), 1, day)),
              MachineLayoutView.of(network, results.plans(outcome.policy()))));
    }
    return new RunReport(
        FigureFormats.count(network.machines().size(), "machine")
            + ", "
            + FigureFormats.count(network.activeDepots().size(), "depot")
            + ", "
            + FigureFormats.count(comparison.days(), "day")
            + " from "
            + network.settings().rhythm().startDate()
            + (comparison.currency().isEmpty() ? "" : ", in " + comparison.currency()),
        replications == 1
            ? "One replication, so there is no confidence interval. All policies meet the same"
                + " customers."
            : "Means of "
                + replications
                + " replications, ± their 95% confidence intervals. All policies meet the same"
                + " customers.",
        first.policy().toString(),
        ProfitChartView.of(comparison),
        sections,
        results.warnings());
  }
}
