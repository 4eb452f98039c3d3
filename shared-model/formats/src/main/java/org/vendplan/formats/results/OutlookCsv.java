package org.vendplan.formats.results;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.domain.plan.ServiceOutlook;
import org.vendplan.formats.table.CsvOutput;

/** Writes outlook.csv: what the plan expects of each machine. */
public final class OutlookCsv {
  private static final String HEADER =
      "machine,interval_days,visit_days,calendar_days,profit_per_day,fill_rate,visit_cost,"
          + "shorter_gap_gain,longer_gap_gain,loses_money";

  /** These follow only where max_empty is set. */
  private static final String SERVICE_HEADER = ",empty_share,max_empty_cost_per_day";

  private OutlookCsv() {}

  public static void write(OutputStream out, Network network, Collection<DepotPlan> plans)
      throws IOException {
    boolean limited = network.settings().maxEmpty() != null;
    try (var csv = new CsvOutput(out, limited ? HEADER + SERVICE_HEADER : HEADER)) {
      for (MachinePlan plan : PlanCsv.inNetworkOrder(network, plans)) {
        ProfitOutlook outlook = plan.outlook();
        if (outlook != null && (plan.itinerary() != null || plan.curve() != null)) {
          csv.row(cells(plan, outlook).toArray());
        }
      }
    }
  }

  private static List<Object> cells(MachinePlan plan, ProfitOutlook outlook) {
    MachineCalendar calendar = plan.itinerary();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                plan.machine(),
                plan.intervalDays(),
                calendar == null
                    ? ""
                    : calendar.plannedDays().stream().map(String::valueOf).collect(joining(" ")),
                calendar == null ? "" : calendar.days(),
                money(outlook.profit()),
                CsvOutput.FormattedNumber.fixed(outlook.fillRate(), 4),
                money(outlook.visitCost()),
                money(outlook.shorterGain()),
                money(outlook.longerGain()),
                outlook.hopeless()
                    ? "under any plan"
                    : outlook.profit() < 0 ? "under this plan" : ""));
    ServiceOutlook service = outlook.service();
    if (service != null) {
      cells.add(CsvOutput.FormattedNumber.fixed(service.emptyShare(), 4));
      cells.add(money(service.costPerDay()));
    }
    return cells;
  }

  private static Object money(@Nullable Double amount) {
    return amount == null ? "" : CsvOutput.FormattedNumber.fixed(amount, 2);
  }
}
