package org.vendplan.simulation.results;

import java.util.List;
import org.vendplan.domain.ledger.Comparison;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Policy;

/** What a finished run left behind. Days are fetched one at a time, since a run may be large. */
public interface RunResults {
  Network network();

  Comparison comparison();

  /** In the order of the depots' file. */
  List<Plan> plans(Policy policy);

  /** In the order of the depots' file; a depot with nothing due is left out. */
  List<DayLog> day(Policy policy, int replication, int day);

  /** The day of the first replication with the most stops. */
  int busiestDay(Policy policy);

  List<String> warnings();
}
