package org.vendplan.simulation.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Itinerary;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Outlook;
import org.vendplan.domain.plan.Plan;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.table.Decimals;

/** One machine's compartments and visits. */
public record LayoutView(String machine, String visits, String outlook, List<Shelf> shelves) {
  /** A product's compartments. */
  public record Shelf(String product, String colour, int compartments, int fillTo) {}

  static List<LayoutView> of(Network network, List<Plan> plans) {
    Map<String, String> colours = new HashMap<>();
    network
        .products()
        .forEach(product -> colours.put(product.name(), Palette.colour(colours.size())));
    return plans.stream()
        .flatMap(plan -> plan.machines().stream())
        .map(
            plan ->
                new LayoutView(
                    plan.machine(),
                    visits(plan),
                    outlook(plan.outlook()),
                    plan.slots().stream()
                        .map(
                            slot ->
                                new Shelf(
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
            : Decimals.plain(Math.round(plan.intervalDays() * 10) / 10.0) + " days";
    Itinerary itinerary = plan.itinerary();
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

  private static String outlook(@Nullable Outlook outlook) {
    if (outlook == null) {
      return "";
    }
    return "Expected profit "
        + money(outlook.profit())
        + " a day, fill rate "
        + Figures.percent(outlook.fillRate())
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
    return Decimals.grouped(amount, Math.abs(amount) < 100 ? 2 : 0);
  }
}
