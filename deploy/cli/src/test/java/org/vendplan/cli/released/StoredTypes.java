package org.vendplan.cli.released;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.allocation.operation.day.MachineStatesForRouting;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.MachineLayoutsAndPins;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.RemovedMachine;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.allocation.operation.journal.UnusedRows;
import org.vendplan.allocation.operation.journal.UploadPart;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.allocation.replenishment.RefillSchedule;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.event.Topic;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Json;
import org.vendplan.simulation.results.DailyDeliveryLog;
import org.vendplan.simulation.scenario.WhatIfScenario;

/** The class behind each column that holds JSON. No other guard names a class of the product. */
final class StoredTypes {
  static final ObjectMapper MAPPER = Json.MAPPER;

  private static final Map<String, Class<?>> COLUMNS =
      Map.ofEntries(
          entry("network.content", Network.class),
          entry("outbox.value", EventEnvelope.class),
          entry("arrival.file", MachineLayoutsAndPins.class),
          entry("day_book.content", DepotDayLedger.class),
          entry("depot.overview", DepotOverview.class),
          entry("depot.planning", OperatedDepot.PendingPlan.class),
          entry("depot.state", DepotPlanState.class),
          entry("depot_day.amendment", DayAmendment.class),
          entry("depot_day.result", DepotDayRoutes.class),
          entry("depot_day.trace", DayRouteCosts.class),
          entry("depot_day.work", MachineStatesForRouting.class),
          entry("journal.content", MachineRecords.class),
          entry("operation.content", VendingOperation.class),
          entry("operation_change.content", OperationChange.class),
          entry("removed_machine.content", RemovedMachine.class),
          entry("upload.content", JournalEntry.class),
          entry("upload.unused_rows", UnusedRows.class),
          entry("upload_part.content", UploadPart.class),
          entry("plan.content", DepotPlan.class),
          entry("schedule.content", RefillSchedule.class),
          entry("search_instance.content", VrpInstance.class),
          entry("search_job.spec", SearchSettings.class),
          entry("comparison.what_if", WhatIfScenario.class),
          entry("day_log.content", DailyDeliveryLog.class),
          entry("real_day.expected", SalesFigures.class),
          entry("real_day.ledger", Ledger.class),
          entry("run.spec", SimulationSpec.class),
          entry("run_plan.content", DepotPlan.class),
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
