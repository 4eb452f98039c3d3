package org.vendplan.cli.released;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.allocation.books.DayBook;
import org.vendplan.allocation.books.DayTrace;
import org.vendplan.allocation.daily.Schedule;
import org.vendplan.allocation.journal.Journal;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.operation.DayWork;
import org.vendplan.allocation.operation.DepotState;
import org.vendplan.allocation.operation.MachineFile;
import org.vendplan.allocation.operation.Overview;
import org.vendplan.allocation.store.DepotRow;
import org.vendplan.domain.benchmark.Instance;
import org.vendplan.domain.benchmark.SearchSpec;
import org.vendplan.domain.event.Topic;
import org.vendplan.domain.job.RunSpec;
import org.vendplan.domain.job.WhatIf;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.Amendment;
import org.vendplan.domain.operation.DepotDay;
import org.vendplan.domain.plan.Plan;
import org.vendplan.formats.json.Envelope;
import org.vendplan.formats.json.Json;
import org.vendplan.simulation.results.DayLog;

/** The class behind each column that holds JSON. No other guard names a class of the product. */
final class StoredTypes {
  static final ObjectMapper MAPPER = Json.MAPPER;

  private static final Map<String, Class<?>> COLUMNS =
      Map.ofEntries(
          entry("network.content", Network.class),
          entry("outbox.value", Envelope.class),
          entry("arrival.file", MachineFile.class),
          entry("day_book.content", DayBook.class),
          entry("depot.overview", Overview.class),
          entry("depot.planning", DepotRow.Planning.class),
          entry("depot.state", DepotState.class),
          entry("depot_day.amendment", Amendment.class),
          entry("depot_day.result", DepotDay.class),
          entry("depot_day.trace", DayTrace.class),
          entry("depot_day.work", DayWork.class),
          entry("journal.content", Journal.class),
          entry("operation.content", Business.class),
          entry("plan.content", Plan.class),
          entry("schedule.content", Schedule.class),
          entry("search_instance.content", Instance.class),
          entry("search_job.spec", SearchSpec.class),
          entry("comparison.what_if", WhatIf.class),
          entry("day_log.content", DayLog.class),
          entry("real_day.ledger", Ledger.class),
          entry("run.spec", RunSpec.class),
          entry("run_plan.content", Plan.class),
          entry("trial.ledger", Ledger.class));

  private StoredTypes() {}

  /** With each topic's event, since events are stored in the outbox, the backlog and Kafka. */
  static Map<String, Class<?>> byPlace() {
    Map<String, Class<?>> types = new TreeMap<>(COLUMNS);
    for (Topic topic : Topic.values()) {
      types.put("topic." + topic, topic.type());
    }
    return types;
  }
}
