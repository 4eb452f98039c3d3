package org.vendplan.simulation.scenario;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.VehicleType;

/**
 * Changed assumptions. What is null stays as it is.
 *
 * @param pricePercent added to every price; demand and purchase costs stay
 * @param vanCostPercent added to every van's costs a day and a km
 * @param vans of each kind at each depot
 * @param holdingPercent of the price, a day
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
    DecimalFormat signed =
        new DecimalFormat("+0.##;−0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return Stream.of(
            Optional.ofNullable(pricePercent)
                .map(change -> "prices " + signed.format(change) + "%"),
            Optional.ofNullable(vanCostPercent)
                .map(change -> "van costs " + signed.format(change) + "%"),
            Optional.ofNullable(vans).map(count -> "a fleet of " + count + " of each van"),
            Optional.ofNullable(holdingPercent)
                .map(
                    rate ->
                        "holding at "
                            + BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString()
                            + "% a day"),
            Optional.ofNullable(telemetry)
                .map(all -> all ? "telemetry everywhere" : "no telemetry"))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(", "));
  }

  public Network applyTo(Network network) {
    NetworkSettings settings = network.settings();
    CostRates costs = settings.costs();
    double price = 1 + requireNonNullElse(pricePercent, 0.0) / 100;
    double driving = 1 + requireNonNullElse(vanCostPercent, 0.0) / 100;
    return new Network(
        holdingPercent == null
            ? settings
            : settings.withCosts(
                new CostRates(
                    holdingPercent / 100,
                    costs.operatingRate(),
                    costs.warehouseCostPerUnit(),
                    costs.machineCostPerDay())),
        network.geographic(),
        network.depots(),
        network.machines().stream()
            .map(machine -> telemetry == null ? machine : machine.withTelemetry(telemetry))
            .toList(),
        network.products().stream()
            .map(
                own ->
                    new Product(
                        own.name(),
                        own.price() * price,
                        own.cost(),
                        own.category(),
                        own.unitsPerCompartment(),
                        own.shelfLifeDays()))
            .toList(),
        network.vehicles().stream()
            .map(
                van ->
                    new VehicleType(
                        van.name(),
                        van.depot(),
                        van.capacity(),
                        van.costPerDay() * driving,
                        van.costPerKm() * driving,
                        vans == null ? van.count() : vans,
                        van.shift()))
            .toList(),
        network.substitutions(),
        network.roads(),
        network.planograms(),
        network.selections());
  }
}
