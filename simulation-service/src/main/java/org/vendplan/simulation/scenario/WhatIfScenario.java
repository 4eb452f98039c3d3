package org.vendplan.simulation.scenario;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.VehicleType;

/**
 * Changed assumptions to compare policies under. What is null stays as it is.
 *
 * @param pricePercent added to every price; demand and purchase costs stay
 * @param vanCostPercent added to every van's costs a day and a km
 * @param vans the number of each type at each depot
 * @param holdingPercent the holding cost a day, as a percentage of the price
 * @param telemetry whether all machines have it, or none
 */
public record WhatIfScenario(
    @Nullable Double pricePercent,
    @Nullable Double vanCostPercent,
    @Nullable Integer vans,
    @Nullable Double holdingPercent,
    @Nullable Boolean telemetry) {
  public static final WhatIfScenario NOTHING = new WhatIfScenario(null, null, null, null, null);

  /** Such as "prices +10%, telemetry everywhere"; empty if nothing is changed. */
  public String inWords() {
    var signed = new DecimalFormat("+0.##;−0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
    var changes = new ArrayList<String>();
    if (pricePercent != null) {
      changes.add("prices " + signed.format(pricePercent) + "%");
    }
    if (vanCostPercent != null) {
      changes.add("van costs " + signed.format(vanCostPercent) + "%");
    }
    if (vans != null) {
      changes.add("a fleet of " + vans + " of each van");
    }
    if (holdingPercent != null) {
      String rate = BigDecimal.valueOf(holdingPercent).stripTrailingZeros().toPlainString();
      changes.add("holding at " + rate + "% a day");
    }
    if (telemetry != null) {
      changes.add(telemetry ? "telemetry everywhere" : "no telemetry");
    }
    return String.join(", ", changes);
  }

  public Network applyTo(Network network) {
    return new Network(
        network.settings().withCosts(changed(network.settings().costs())),
        network.geographic(),
        network.depots(),
        network.machines().stream().map(this::changed).toList(),
        network.products().stream().map(this::changed).toList(),
        network.vehicles().stream().map(this::changed).toList(),
        network.substitutions(),
        network.roads(),
        network.planograms(),
        network.selections(),
        network.access(),
        network.categorySeasons());
  }

  private CostRates changed(CostRates costs) {
    double holdingRate = holdingPercent == null ? costs.holdingRatePerDay() : holdingPercent / 100;
    return new CostRates(
        holdingRate,
        costs.operatingRate(),
        costs.warehouseCostPerUnit(),
        costs.machineCostPerDay());
  }

  private Machine changed(Machine machine) {
    Map<String, Double> prices = new TreeMap<>(machine.termsOrNone().prices());
    prices.replaceAll((product, price) -> price * factor(pricePercent));
    Machine repriced = machine.withTerms(machine.termsOrNone().withPrices(prices));
    return telemetry == null ? repriced : repriced.withTelemetry(telemetry);
  }

  private Product changed(Product old) {
    return old.withPrice(old.price() * factor(pricePercent));
  }

  private VehicleType changed(VehicleType van) {
    double costPerDay = van.costPerDay() * factor(vanCostPercent);
    double costPerKm = van.costPerKm() * factor(vanCostPercent);
    Integer count = vans == null ? van.count() : vans;
    return new VehicleType(
        van.name(), van.depot(), van.capacity(), costPerDay, costPerKm, count, van.shift());
  }

  private static double factor(@Nullable Double percent) {
    return percent == null ? 1 : 1 + percent / 100;
  }
}
