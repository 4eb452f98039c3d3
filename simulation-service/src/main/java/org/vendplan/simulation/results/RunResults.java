package org.vendplan.simulation.results;

import static org.vendplan.formats.results.FigureFormats.count;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;

/** The results of a finished run. Days are fetched one at a time, since a run may be large. */
public interface RunResults {
  SimulationSpec spec();

  Network network();

  List<TrialLedger> trialLedgers();

  /** In the order of the depots' file. */
  List<DepotPlan> plans(Policy policy);

  /** In the order of the depots' file. */
  List<String> planWarnings(Policy policy);

  /** In the order of the depots' file; a depot with nothing due is left out. */
  List<DailyDeliveryLog> deliveryLogs(Policy policy, int replication, int day);

  /** The day of the first replication with the most stops. */
  int busiestDay(Policy policy);

  /** How often a due machine got no route, in all replications. */
  long timesUnserved(Policy policy);

  default PolicyComparison comparison() {
    var outcomes = ProfitStatistics.outcomes(spec(), trialLedgers(), network().hasForecasts());
    return new PolicyComparison(network().settings().currency(), spec().days(), outcomes);
  }

  default List<String> warnings() {
    var warnings = new ArrayList<String>();
    for (Policy policy : spec().policies()) {
      planWarnings(policy).forEach(warning -> warnings.add(policy + ": " + warning));
      long unserved = timesUnserved(policy);
      if (unserved > 0) {
        String text = "%s: a due machine got no route %s; %s/unserved.csv has the reasons";
        warnings.add(text.formatted(policy, count(unserved, "time"), policy));
      }
    }
    return warnings;
  }
}
