package org.vendplan.intake.network;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.Packing;
import org.vendplan.domain.network.WeeklyRhythm;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * Writes the settings that {@link ParsedSettings} reads, except those that only fill other files'
 * gaps.
 */
final class SettingsWriter {
  private SettingsWriter() {}

  static String yamlOf(Network network) {
    NetworkSettings settings = network.settings();
    WeeklyRhythm rhythm = settings.rhythm();
    OperationSettings operation = settings.operationSettings();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("currency", settings.currency().isEmpty() ? null : settings.currency());
    values.put("time_zone", rhythm.timeZone());
    values.put("start_date", rhythm.startDate().toString());
    values.put("day_profile", rhythm.dayProfile().stream().map(SettingsWriter::digits).toList());
    values.put("week_profile", rhythm.weekProfile().stream().map(SettingsWriter::digits).toList());
    values.put("working_days", rhythm.workingDays().stream().map(SettingsWriter::weekday).toList());
    values.put("holidays", network.accessCalendar().holidayRegion());
    values.put("shift_start", clock(rhythm.dayStart()));
    values.put(
        "shift_end",
        network.vehicles().stream().findFirst().map(van -> clock(van.shift().end())).orElse(null));
    values.put("stockout_allowance", settings.stockoutAllowance());
    values.put("max_interval_days", settings.maxIntervalDays());
    values.put("max_empty", settings.maxEmpty());
    values.put("packing", settings.packsTotes() ? Packing.TOTES.toString() : null);
    values.put("min_fill", settings.minFill());
    values.put("reload_minutes", settings.reloadMinutes());
    values.put("speed_kmh", settings.speedKmh());
    values.put("detour_factor", settings.detourFactor());
    values.put("give_up", settings.giveUp());
    values.put("holding_rate_per_day", settings.costs().holdingRatePerDay());
    values.put("operating_rate", settings.costs().operatingRate());
    values.put("warehouse_cost_per_unit", settings.costs().warehouseCostPerUnit());
    values.put("machine_cost_per_day", settings.costs().machineCostPerDay());
    values.put("dispatch_lead_minutes", operation.leadMinutes());
    values.put("change_cost", operation.changeCost());
    values.put("change_payback_days", operation.paybackDays());
    values.put(
        "sales_columns",
        operation.salesColumns().isEmpty() ? null : new TreeMap<>(operation.salesColumns()));
    // A stated decimal mark would also apply to the tables beside this file, which have points.
    Stream.of("date_order", "encoding", "repeats")
        .forEach(key -> values.put(key, operation.notation().get(key)));
    values.values().removeIf(Objects::isNull);
    values.replaceAll((key, value) -> value instanceof Double number ? digits(number) : value);
    var style = new DumperOptions();
    style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    return new Yaml(style).dump(values);
  }

  static String clock(int minute) {
    return LocalTime.MIDNIGHT.plusMinutes(minute).toString();
  }

  static String weekday(DayOfWeek day) {
    return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
  }

  static String digits(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
