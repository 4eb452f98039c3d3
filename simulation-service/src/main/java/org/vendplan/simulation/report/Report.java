package org.vendplan.simulation.report;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.ledger.Comparison;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.results.Figures;
import org.vendplan.simulation.results.RunResults;

/** Everything in report.html. */
public record Report(
    String scope,
    String basis,
    String base,
    ProfitView profit,
    List<Section> sections,
    List<String> warnings) {
  /** One policy's routes and layouts. */
  public record Section(String policy, MapView map, List<LayoutView> layouts) {}

  public static Report of(RunResults results) {
    Network network = results.network();
    Comparison comparison = results.comparison();
    Outcome first = comparison.outcomes().get(0);
    int replications = first.replications().size();
    List<Section> sections = new ArrayList<>();
    for (Outcome outcome : comparison.outcomes()) {
      int day = results.busiestDay(outcome.policy());
      sections.add(
          new Section(
              outcome.policy().toString(),
              MapView.of(network, day, results.day(outcome.policy(), 1, day)),
              LayoutView.of(network, results.plans(outcome.policy()))));
    }
    return new Report(
        Figures.count(network.machines().size(), "machine")
            + ", "
            + Figures.count(network.activeDepots().size(), "depot")
            + ", "
            + Figures.count(comparison.days(), "day")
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
        ProfitView.of(comparison),
        sections,
        results.warnings());
  }
}
