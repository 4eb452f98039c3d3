package org.vendplan.formats.network;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.demand.Assumptions;
import org.vendplan.domain.network.Costs;
import org.vendplan.domain.network.Daily;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Rhythm;
import org.vendplan.domain.network.Settings;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.sales.DateOrder;
import org.vendplan.formats.sales.Repeats;
import org.vendplan.formats.sales.Role;
import org.vendplan.formats.sales.SalesOptions;
import org.vendplan.formats.sales.Times;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Decimals;
import org.vendplan.formats.table.Notation;
import org.vendplan.formats.table.Numbers;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Values;

/** The settings with their defaults, including those that only fill the gaps of other files. */
final class Setup {
  /** A fixed Monday, so that results do not depend on the day on which they are made. */
  static final LocalDate DEFAULT_START = LocalDate.of(2026, 1, 5);

  final Hours shift;
  final boolean telemetry;
  final double serviceMinutes;
  final int vehicleCapacity;
  final double vehicleCostPerDay;
  final double vehicleCostPerKm;
  final double costShare;
  final List<String> discontinued;
  final SalesOptions sales;
  final Notation notation;

  private final Set<Assumptions.Part> settled = EnumSet.of(Assumptions.Part.ASSORTMENT);
  private final Optional<LocalDate> startDate;
  private final BiFunction<LocalDate, Integer, Settings> settings;

  Setup(SettingsFile file, Problems problems) {
    String currency = file.value("currency", text -> text).orElse("");
    Optional<String> givenZone = file.value("time_zone", Setup::zone);
    String zone = givenZone.orElse("UTC");
    startDate = file.value("start_date", Setup::date);
    List<Double> day =
        stated(
            Assumptions.Part.DAY_PROFILE, profile(file, "day_profile", 0, problems), List.of(1.0));
    List<Double> week =
        stated(
            Assumptions.Part.WEEK_PROFILE,
            profile(file, "week_profile", 7, problems),
            Collections.nCopies(7, 1.0));
    List<DayOfWeek> working =
        file.list("working_days", Setup::weekdays).orElse(List.of(DayOfWeek.values()));
    telemetry = file.value("telemetry", Values::flag).orElse(false);
    double allowance = file.decimal("stockout_allowance", new Range(0, 1000), 0.3);
    int maxInterval = file.whole("max_interval_days", new Range(1, 366), 28);
    shift =
        new Hours(
            file.value("shift_start", Values::minuteOfDay).orElse(8 * 60),
            file.value("shift_end", Values::minuteOfDay).orElse(16 * 60));
    serviceMinutes = file.decimal("service_minutes", Range.MINUTES, 15);
    double reload = file.decimal("reload_minutes", Range.MINUTES, -1);
    vehicleCapacity = file.whole("vehicle_capacity", Range.LOAD, 3000);
    double speed = file.decimal("speed_kmh", new Range(1, 300), 40);
    double detour = file.decimal("detour_factor", new Range(1, 10), 1.3);
    vehicleCostPerDay = file.decimal("vehicle_cost_per_day", Range.MONEY, 150);
    vehicleCostPerKm = file.decimal("vehicle_cost_per_km", Range.MONEY, 0.4);
    Costs costs = costs(file);
    costShare = file.decimal("cost_share", Range.SHARE, 0.5);
    discontinued = file.list("discontinued", names -> names).orElse(List.of());
    double giveUp = giveUp(file);
    sales = salesOptions(file, givenZone.map(ZoneId::of).orElse(null));
    notation =
        new Notation(
            file.value("encoding", Notation::encodingNamed).orElse(null),
            file.value("decimal_mark", Notation::decimalMarkNamed).orElse(Numbers.UNKNOWN));
    Daily daily = daily(file, sales);
    file.refuseOtherKeys();
    if (shift.end() <= shift.start()) {
      problems.warn(
          file.problem("shift_end", "is not after shift_start, so the shift ends on the next day"));
    }
    settings =
        (start, dayStart) ->
            new Settings(
                currency,
                new Rhythm(zone, start, dayStart, day, week, working),
                costs,
                allowance,
                maxInterval,
                reload < 0 ? null : Double.valueOf(reload),
                speed,
                detour,
                giveUp,
                daily.equals(Daily.DEFAULT) ? null : daily);
  }

  Settings settings(LocalDate defaultStart, int dayStart) {
    return settings.apply(startDate.orElse(defaultStart), dayStart);
  }

  /** What the network states is not estimated. */
  Assumptions assumptions(
      Map<String, String> categories, @Nullable List<Substitution> substitutions) {
    Settings stated = settings(DEFAULT_START, 0);
    Set<Assumptions.Part> parts = EnumSet.copyOf(settled);
    if (substitutions != null) {
      parts.add(Assumptions.Part.SUBSTITUTION);
    }
    return new Assumptions(
        stated.rhythm().dayProfile(),
        stated.rhythm().weekProfile(),
        categories,
        substitutions,
        stated.giveUp(),
        parts);
  }

  private <T> T stated(Assumptions.Part part, Optional<T> given, T fallback) {
    given.ifPresent(value -> settled.add(part));
    return given.orElse(fallback);
  }

  private double giveUp(SettingsFile file) {
    return stated(
        Assumptions.Part.SUBSTITUTION,
        Optional.of(file.decimal("give_up", Range.SHARE, -1)).filter(share -> share >= 0),
        0.5);
  }

  private static Costs costs(SettingsFile file) {
    return new Costs(
        file.decimal("holding_rate_per_day", Range.SHARE, 0.0005),
        file.decimal("operating_rate", Range.SHARE, 0.1),
        file.decimal("warehouse_cost_per_unit", Range.MONEY, 0),
        file.decimal("machine_cost_per_day", Range.MONEY, 0));
  }

  private static Daily daily(SettingsFile file, SalesOptions sales) {
    Map<String, String> columns = new TreeMap<>();
    sales.headers().forEach((role, header) -> columns.put(role.toString(), header));
    Map<String, String> notation = new TreeMap<>();
    for (String key : List.of("date_order", "encoding", "decimal_mark", "repeats")) {
      file.value(key, text -> text).ifPresent(text -> notation.put(key, text));
    }
    double changeCost = file.decimal("change_cost", Range.MONEY, -1);
    return new Daily(
        file.whole("dispatch_lead_minutes", new Range(0, 720), Daily.DEFAULT.leadMinutes()),
        changeCost < 0 ? null : Double.valueOf(changeCost),
        file.whole("change_payback_days", Range.DAYS, Daily.DEFAULT.paybackDays()),
        columns,
        notation);
  }

  /** Shares that sum to 1, or with a {@code length}, that many factors with mean 1. */
  private static Optional<List<Double>> profile(
      SettingsFile file, String key, int length, Problems problems) {
    return file.list(
        key,
        items -> {
          List<Double> values =
              items.stream()
                  .map(text -> Range.MONEY.check(text, Numbers.WITH_POINT.parse(text)))
                  .toList();
          double sum = values.stream().mapToDouble(Double::doubleValue).sum();
          if (sum == 0 || values.size() > Hours.DAY || (length > 0 && values.size() != length)) {
            throw new BadValueException(
                items.toString(),
                "needs " + (length > 0 ? length : "1 to 1440") + " numbers, not all 0");
          }
          double wanted = Math.max(1, length);
          if (Math.abs(sum / wanted - 1) > 0.01) {
            problems.warn(
                file.problem(
                    key,
                    "sums to "
                        + Decimals.plain(sum)
                        + ", and was scaled to sum to "
                        + Decimals.plain(wanted)));
          }
          return values.stream().map(value -> value * wanted / sum).toList();
        });
  }

  private static SalesOptions salesOptions(SettingsFile file, @Nullable ZoneId zone) {
    return new SalesOptions(
            file.map("sales_columns", Setup::roles).orElse(Map.of()),
            Map.of(),
            file.value("date_order", DateOrder::named).orElse(null),
            file.whole("history_days", Range.DAYS, SalesOptions.DEFAULT_HISTORY_DAYS),
            zone)
        .with(file.value("repeats", Repeats::named).orElse(Repeats.BY_EVIDENCE));
  }

  private static List<DayOfWeek> weekdays(List<String> names) {
    if (names.isEmpty()) {
      throw new BadValueException("[]", "needs at least one day");
    }
    return names.stream()
        .map(
            name ->
                Arrays.stream(DayOfWeek.values())
                    .filter(
                        day ->
                            name.length() > 1
                                && day.name().startsWith(name.toUpperCase(Locale.ROOT)))
                    .findFirst()
                    .orElseThrow(() -> new BadValueException(name, "is not a weekday such as mon")))
        .distinct()
        .sorted()
        .toList();
  }

  private static Map<Role, String> roles(Map<String, String> headers) {
    Map<Role, String> roles = new EnumMap<>(Role.class);
    headers.forEach((role, header) -> roles.put(Role.named(role), header));
    return roles;
  }

  static String zone(String text) {
    try {
      return ZoneId.of(text).getId();
    } catch (DateTimeException e) {
      throw new BadValueException(text, "is not a time zone such as Europe/Berlin");
    }
  }

  private static LocalDate date(String text) {
    LocalDate date = Times.plainDate(text);
    new Range(1900, 9000).check(text, date.getYear());
    return date;
  }
}
