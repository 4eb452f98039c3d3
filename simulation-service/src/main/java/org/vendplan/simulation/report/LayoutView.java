package org.vendplan.simulation.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Plan;
import org.vendplan.formats.table.Decimals;

/** One machine's compartments and visits. */
public record LayoutView(String machine, String visits, List<Shelf> shelves) {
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
    return "every "
        + gap
        + ", from day "
        + plan.firstDay()
        + (plan.unproven() ? " (unproven)" : "");
  }
}
