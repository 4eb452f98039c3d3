package org.vendplan.intake.network;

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
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;
import org.vendplan.intake.sales.ColumnRole;
import org.vendplan.intake.sales.RepeatedRowRule;
import org.vendplan.intake.sales.SalesLogOptions;

/** The settings with their defaults, including those that only fill the gaps of other files. */
final class ParsedSettings {
  /** A fixed Monday, so that results do not depend on the day on which they are made. */
  static final LocalDate DEFAULT_START = LocalDate.of(2026, 1, 5);

  final DailyHours shift;
  final boolean telemetry;
  final double serviceMinutes;
  final int vehicleCapacity;
  final double vehicleCostPerDay;
  final double vehicleCostPerKm;
  final double costShare;
  final List<String> discontinued;
  final SalesLogOptions sales;
  final FileNotation notation;

  private final Set<DemandAssumptions.Parameter> settled =
      EnumSet.of(DemandAssumptions.Parameter.ASSORTMENT);
  private final Optional<LocalDate> startDate;
  private final BiFunction<LocalDate, Integer, NetworkSettings> settings;

  ParsedSettings(SettingsFile file, InputProblems problems) {
    String currency = file.value("currency", text -> text).orElse("");
    Optional<String> givenZone = file.value("time_zone", ParsedSettings::zone);
    String zone = givenZone.orElse("UTC");
    startDate = file.value("start_date", ParsedSettings::date);
    List<Double> day =
        stated(
            DemandAssumptions.Parameter.DAY_PROFILE,
            profile(file, "day_profile", 0, problems),
            List.of(1.0));
    List<Double> week =
        stated(
            DemandAssumptions.Parameter.WEEK_PROFILE,
            profile(file, "week_profile", 7, problems),
            Collections.nCopies(7, 1.0));
    List<DayOfWeek> working =
        file.list("working_days", ParsedSettings::weekdays).orElse(List.of(DayOfWeek.values()));
    telemetry = file.value("telemetry", ValueParsers::flag).orElse(false);
    double allowance = file.decimal("stockout_allowance", new NumberRange(0, 1000), 0.3);
    int maxInterval = file.whole("max_interval_days", new NumberRange(1, 366), 28);
    shift =
        new DailyHours(
            file.value("shift_start", ValueParsers::minuteOfDay).orElse(8 * 60),
            file.value("shift_end", ValueParsers::minuteOfDay).orElse(16 * 60));
    serviceMinutes = file.decimal("service_minutes", NumberRange.MINUTES, 15);
    double reload = file.decimal("reload_minutes", NumberRange.MINUTES, -1);
    vehicleCapacity = file.whole("vehicle_capacity", NumberRange.LOAD, 3000);
    double speed = file.decimal("speed_kmh", new NumberRange(1, 300), 40);
    double detour = file.decimal("detour_factor", new NumberRange(1, 10), 1.3);
    vehicleCostPerDay = file.decimal("vehicle_cost_per_day", NumberRange.MONEY, 150);
    vehicleCostPerKm = file.decimal("vehicle_cost_per_km", NumberRange.MONEY, 0.4);
    CostRates costs = costs(file);
    costShare = file.decimal("cost_share", NumberRange.SHARE, 0.5);
    discontinued = file.list("discontinued", names -> names).orElse(List.of());
    double giveUp = giveUp(file);
    sales = salesOptions(file, givenZone.map(ZoneId::of).orElse(null));
    notation =
        new FileNotation(
            file.value("encoding", FileNotation::encodingNamed).orElse(null),
            file.value("decimal_mark", FileNotation::decimalMarkNamed)
                .orElse(NumberParser.UNKNOWN));
    OperationSettings daily = daily(file, sales);
    file.refuseOtherKeys();
    if (shift.end() <= shift.start()) {
      problems.warn(
          file.problem("shift_end", "is not after shift_start, so the shift ends on the next day"));
    }
    settings =
        (start, dayStart) ->
            new NetworkSettings(
                currency,
                new WeeklyRhythm(zone, start, dayStart, day, week, working),
                costs,
                allowance,
                maxInterval,
                reload < 0 ? null : Double.valueOf(reload),
                speed,
                detour,
                giveUp,
                daily.equals(OperationSettings.DEFAULT) ? null : daily);
  }

  NetworkSettings settings(LocalDate defaultStart, int dayStart) {
    return settings.apply(startDate.orElse(defaultStart), dayStart);
  }

  /** What the network states is not estimated. */
  DemandAssumptions assumptions(
      Map<String, String> categories, @Nullable List<Substitution> substitutions) {
    NetworkSettings stated = settings(DEFAULT_START, 0);
    Set<DemandAssumptions.Parameter> parts = EnumSet.copyOf(settled);
    if (substitutions != null) {
      parts.add(DemandAssumptions.Parameter.SUBSTITUTION);
    }
    return new DemandAssumptions(
        stated.rhythm().dayProfile(),
        stated.rhythm().weekProfile(),
        categories,
        substitutions,
        stated.giveUp(),
        parts);
  }

  private <T> T stated(DemandAssumptions.Parameter part, Optional<T> given, T fallback) {
    given.ifPresent(value -> settled.add(part));
    return given.orElse(fallback);
  }

  private double giveUp(SettingsFile file) {
    return stated(
        DemandAssumptions.Parameter.SUBSTITUTION,
        Optional.of(file.decimal("give_up", NumberRange.SHARE, -1)).filter(share -> share >= 0),
        0.5);
  }

  private static CostRates costs(SettingsFile file) {
    return new CostRates(
        file.decimal("holding_rate_per_day", NumberRange.SHARE, 0.0005),
        file.decimal("operating_rate", NumberRange.SHARE, 0.1),
        file.decimal("warehouse_cost_per_unit", NumberRange.MONEY, 0),
        file.decimal("machine_cost_per_day", NumberRange.MONEY, 0));
  }

  private static OperationSettings daily(SettingsFile file, SalesLogOptions sales) {
    Map<String, String> columns = new TreeMap<>();
    sales.headers().forEach((role, header) -> columns.put(role.toString(), header));
    Map<String, String> notation = new TreeMap<>();
    for (String key : List.of("date_order", "encoding", "decimal_mark", "repeats")) {
      file.value(key, text -> text).ifPresent(text -> notation.put(key, text));
    }
    double changeCost = file.decimal("change_cost", NumberRange.MONEY, -1);
    return new OperationSettings(
        file.whole(
            "dispatch_lead_minutes",
            new NumberRange(0, 720),
            OperationSettings.DEFAULT.leadMinutes()),
        changeCost < 0 ? null : Double.valueOf(changeCost),
        file.whole(
            "change_payback_days", NumberRange.DAYS, OperationSettings.DEFAULT.paybackDays()),
        columns,
        notation);
  }

  /** Shares that sum to 1, or with a {@code length}, that many factors with mean 1. */
  private static Optional<List<Double>> profile(
      SettingsFile file, String key, int length, InputProblems problems) {
    return file.list(
        key,
        items -> {
          List<Double> values =
              items.stream()
                  .map(text -> NumberRange.MONEY.check(text, NumberParser.WITH_POINT.parse(text)))
                  .toList();
          double sum = values.stream().mapToDouble(Double::doubleValue).sum();
          if (sum == 0
              || values.size() > DailyHours.MINUTES_PER_DAY
              || (length > 0 && values.size() != length)) {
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
                        + NumberFormats.plain(sum)
                        + ", and was scaled to sum to "
                        + NumberFormats.plain(wanted)));
          }
          return values.stream().map(value -> value * wanted / sum).toList();
        });
  }

  private static SalesLogOptions salesOptions(SettingsFile file, @Nullable ZoneId zone) {
    return new SalesLogOptions(
            file.map("sales_columns", ParsedSettings::roles).orElse(Map.of()),
            Map.of(),
            file.value("date_order", DateOrder::named).orElse(null),
            file.whole("history_days", NumberRange.DAYS, SalesLogOptions.DEFAULT_HISTORY_DAYS),
            zone)
        .with(file.value("repeats", RepeatedRowRule::named).orElse(RepeatedRowRule.BY_EVIDENCE));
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

  private static Map<ColumnRole, String> roles(Map<String, String> headers) {
    Map<ColumnRole, String> roles = new EnumMap<>(ColumnRole.class);
    headers.forEach((role, header) -> roles.put(ColumnRole.named(role), header));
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
    LocalDate date = TimeColumnParser.plainDate(text);
    new NumberRange(1900, 9000).check(text, date.getYear());
    return date;
  }
}
