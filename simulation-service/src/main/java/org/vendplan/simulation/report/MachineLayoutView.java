package org.vendplan.simulation.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/** One machine's compartments and visits. */
public record MachineLayoutView(
    String machine, String visits, String outlook, List<ProductStrip> shelves) {
  /** A product's compartments. */
  public record ProductStrip(String product, String colour, int compartments, int fillTo) {}

  static List<MachineLayoutView> of(Network network, List<DepotPlan> plans) {
    Map<String, String> colours = new HashMap<>();
    network
        .products()
        .forEach(product -> colours.put(product.name(), ColourPalette.colour(colours.size())));
    return plans.stream()
        .flatMap(plan -> plan.machines().stream())
        .map(
            plan ->
                new MachineLayoutView(
                    plan.machine(),
                    visits(plan),
                    outlook(plan.outlook()),
                    plan.slots().stream()
                        .map(
                            slot ->
                                new ProductStrip(
                                    slot.product(),
                                    colours.getOrDefault(slot.product(), ""),
                                    slot.compartments(),
                                    slot.fillTo()))
                        .toList()))
        .toList();
  }

  private static String visits(MachinePlan plan) {
    String gap =
        plan.intervalDays() == 1
            ? "day"
            : NumberFormats.plain(Math.round(plan.intervalDays() * 10) / 10.0) + " days";
    MachineCalendar itinerary = plan.itinerary();
    if (itinerary != null) {
      List<Integer> days = itinerary.plannedDays();
      return (days.size() == 1 ? "day " : "days ")
          + days.stream().map(String::valueOf).collect(Collectors.joining(", "))
          + " of every "
          + itinerary.days();
    }
    return "every "
        + gap
        + ", from day "
        + plan.firstDay()
        + (plan.unproven() ? " (unproven)" : "");
  }

  private static String outlook(@Nullable ProfitOutlook outlook) {
    if (outlook == null) {
      return "";
    }
    return "Expected profit "
        + money(outlook.profit())
        + " a day, fill rate "
        + FigureFormats.percent(outlook.fillRate())
        + "; a visit costs "
        + money(outlook.visitCost())
        + "."
        + change(" A day sooner: ", outlook.shorterGain())
        + change(" A day later: ", outlook.longerGain())
        + (outlook.hopeless() ? " It loses money under any plan." : "");
  }

  private static String change(String label, @Nullable Double gain) {
    return gain == null ? "" : label + (gain > 0 ? "+" : "") + money(gain) + " a day.";
  }

  private static String money(double amount) {
    return NumberFormats.grouped(amount, Math.abs(amount) < 100 ? 2 : 0);
  }
}
