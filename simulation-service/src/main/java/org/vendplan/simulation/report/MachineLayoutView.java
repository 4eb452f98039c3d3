package org.vendplan.simulation.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.domain.plan.ServiceOutlook;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/** One machine's row of the report: its visits, its expected profit and its compartments. */
public record MachineLayoutView(
    String machine, String visits, String outlook, List<ProductStrip> strips) {
  /** A product's compartments, drawn as a coloured strip. */
  public record ProductStrip(String product, String colour, int compartments, int fillTo) {}

  static List<MachineLayoutView> of(Network network, List<DepotPlan> plans) {
    var colours = new HashMap<String, String>();
    for (Product product : network.products()) {
      colours.put(product.name(), ColourPalette.colour(colours.size()));
    }
    return plans.stream()
        .flatMap(plan -> plan.machines().stream())
        .map(plan -> of(plan, colours))
        .toList();
  }

  private static MachineLayoutView of(MachinePlan plan, Map<String, String> colours) {
    var strips = new ArrayList<ProductStrip>();
    for (ProductAllocation slot : plan.slots()) {
      String colour = colours.getOrDefault(slot.product(), "");
      strips.add(new ProductStrip(slot.product(), colour, slot.compartments(), slot.fillTo()));
    }
    String outlook = plan.outlook() == null ? "" : describeOutlook(plan.outlook());
    return new MachineLayoutView(plan.machine(), describeVisits(plan), outlook, strips);
  }

  private static String describeVisits(MachinePlan plan) {
    MachineCalendar calendar = plan.itinerary();
    if (calendar != null) {
      List<String> days = calendar.plannedDays().stream().map(String::valueOf).toList();
      String noun = days.size() == 1 ? "day " : "days ";
      return noun + String.join(", ", days) + " of every " + calendar.days();
    }
    String interval = NumberFormats.plain(Math.round(plan.intervalDays() * 10) / 10.0);
    if (plan.curve() != null) {
      return (interval.equals("1") ? "about every day" : "about every " + interval + " days")
          + ", chosen each morning";
    }
    return (plan.intervalDays() == 1 ? "every day" : "every " + interval + " days")
        + (", from day " + plan.firstDay())
        + (plan.unproven() ? " (unproven)" : "");
  }

  private static String describeOutlook(ProfitOutlook outlook) {
    String fillRate = FigureFormats.percent(outlook.fillRate());
    return "Expected profit %s a day, fill rate %s; a visit costs %s."
            .formatted(money(outlook.profit()), fillRate, money(outlook.visitCost()))
        + describeGain(" A day sooner: ", outlook.shorterGain())
        + describeGain(" A day later: ", outlook.longerGain())
        + describeService(outlook.service())
        + (outlook.hopeless() ? " It loses money under any plan." : "");
  }

  private static String describeService(@Nullable ServiceOutlook service) {
    return service == null
        ? ""
        : " %s find a carried first choice sold out; max_empty costs %s a day."
            .formatted(FigureFormats.percent(service.emptyShare()), money(service.costPerDay()));
  }

  private static String describeGain(String label, @Nullable Double gain) {
    return gain == null ? "" : label + (gain > 0 ? "+" : "") + money(gain) + " a day.";
  }

  private static String money(double amount) {
    return NumberFormats.grouped(amount, Math.abs(amount) < 100 ? 2 : 0);
  }
}
