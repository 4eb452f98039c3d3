package org.vendplan.simulation.results;

import java.util.List;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;

/** What a finished run left behind. Days are fetched one at a time, since a run may be large. */
public interface RunResults {
  Network network();

  PolicyComparison comparison();

  /** In the order of the depots' file. */
  List<DepotPlan> plans(Policy policy);

  /** In the order of the depots' file; a depot with nothing due is left out. */
  List<DailyDeliveryLog> day(Policy policy, int replication, int day);

  /** The day of the first replication with the most stops. */
  int busiestDay(Policy policy);

  List<String> warnings();
}
