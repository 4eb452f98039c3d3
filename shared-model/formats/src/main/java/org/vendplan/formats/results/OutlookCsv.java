package org.vendplan.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.formats.table.CsvOutput;

/** Writes outlook.csv: what the plan expects of each machine. */
public final class OutlookCsv {
  private OutlookCsv() {}

  public static void write(OutputStream out, Network network, Collection<DepotPlan> plans)
      throws IOException {
    List<String> header =
        List.of(
            "machine",
            "interval_days",
            "visit_days",
            "calendar_days",
            "profit_per_day",
            "fill_rate",
            "visit_cost",
            "shorter_gap_gain",
            "longer_gap_gain",
            "loses_money");
    try (CsvOutput csv = new CsvOutput(out, header)) {
      for (MachinePlan plan : PlanCsv.inOrder(network, plans)) {
        ProfitOutlook outlook = plan.outlook();
        MachineCalendar itinerary = plan.itinerary();
        if (outlook != null && itinerary != null) {
          csv.row(
              plan.machine(),
              plan.intervalDays(),
              itinerary.plannedDays().stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(" ")),
              itinerary.days(),
              money(outlook.profit()),
              CsvOutput.FormattedNumber.fixed(outlook.fillRate(), 4),
              money(outlook.visitCost()),
              money(outlook.shorterGain()),
              money(outlook.longerGain()),
              outlook.hopeless()
                  ? "under any plan"
                  : outlook.profit() < 0 ? "under this plan" : "");
        }
      }
    }
  }

  private static Object money(@Nullable Double amount) {
    return amount == null ? "" : CsvOutput.FormattedNumber.fixed(amount, 2);
  }
}
