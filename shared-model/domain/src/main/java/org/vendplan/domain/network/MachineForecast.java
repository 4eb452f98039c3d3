package org.vendplan.domain.network;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * How a machine's demand is expected to vary by date, and how sure that is. On a date when the
 * machine sells, a product's expected first choices are its {@link Machine#demand} × the weekday's
 * factor × this season × the season of the product's category. Both seasons are about 1 in the
 * weeks after {@code asOf}. Errors are standard deviations of logarithms.
 *
 * @param asOf the last date of the evidence
 * @param dayProfile the shares of a day's demand in equal bands from midnight, which sum to 1
 * @param weekProfile a factor for each weekday from Monday, with mean 1
 * @param dailyVariation how far one day's rate of customers strays, beyond Poisson's variation
 * @param levelError of the machine's total demand at {@code asOf}
 * @param dailyDrift what each further day adds to that error, in quadrature
 * @param tasteErrors of each product's share of the machine's demand
 * @param breakdownShare the share of days on which it is out of order, and sells nothing
 */
public record MachineForecast(
    LocalDate asOf,
    List<Double> dayProfile,
    List<Double> weekProfile,
    Season season,
    double dailyVariation,
    double levelError,
    double dailyDrift,
    Map<@ProductName String, Double> tasteErrors,
    double breakdownShare) {}
