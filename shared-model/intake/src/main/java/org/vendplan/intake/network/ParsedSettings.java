package org.vendplan.intake.network;

import static java.util.Collections.nCopies;
import static org.vendplan.formats.value.NumberFormats.plain;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandAssumptions.Parameter;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.Packing;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;
import org.vendplan.intake.sales.KnownToTheNetwork;
import org.vendplan.intake.sales.RepeatedRowRule;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.StatedPeriod;
import org.vendplan.intake.sales.profile.ReportProfiles;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.SaleStatus;

/**
 * The values of settings.yaml with their defaults, also those that only fill gaps in other files.
 * Messages list the keys, and their errors, in the order in which they are read here.
 */
final class ParsedSettings {
  /** A fixed Monday, so that results do not depend on the day on which they are made. */
  static final LocalDate DEFAULT_START = LocalDate.of(2026, 1, 5);

  final DailyHours shift;
  final boolean telemetry;
  final double serviceMinutes;
  final double costShare;
  final List<String> discontinued;
  final List<LocalDate> holidays;
  final @Nullable String holidayRegion;
  final SalesLogOptions sales;
  final FileNotation notation;

  private final SettingsFile file;
  private final int vanCapacity;
  private final double vanCostPerDay;
  private final double vanCostPerKm;
  private final Set<Parameter> stated = EnumSet.of(Parameter.ASSORTMENT);
  private final BiFunction<LocalDate, Integer, NetworkSettings> byDefaultStartAndDayStart;

  private OperationSettings operation;

  /**
   * {@code asOf} is the first date of a backtest, and {@code ownProfile} the text of profile.yaml.
   */
  ParsedSettings(SettingsFile file, @Nullable LocalDate asOf, @Nullable String ownProfile) {
    this.file = file;
    String currency = file.value("currency", text -> text).orElse("");
    Optional<ZoneId> zone = file.value("time_zone", ValueParsers::timeZone);
    String zoneId = zone.map(ZoneId::getId).orElse("UTC");
    Optional<LocalDate> start = file.value("start_date", ParsedSettings::startDate);
    var day = noteIfStated(Parameter.DAY_PROFILE, profile("day_profile", 0), List.of(1.0));
    var week = noteIfStated(Parameter.WEEK_PROFILE, profile("week_profile", 7), nCopies(7, 1.0));
    var workdays =
        file.list("working_days", ParsedSettings::weekdays).orElse(List.of(DayOfWeek.values()));
    telemetry = file.value("telemetry", ValueParsers::yesOrNo).orElse(false);
    double allowance = file.decimal("stockout_allowance", new NumberRange(0, 1000)).orElse(0.3);
    int maxInterval = file.integer("max_interval_days", new NumberRange(1, 366)).orElse(28);
    int shiftStart = file.value("shift_start", ValueParsers::minuteOfDay).orElse(8 * 60);
    int shiftEnd = file.value("shift_end", ValueParsers::minuteOfDay).orElse(16 * 60);
    shift = new DailyHours(shiftStart, shiftEnd);
    serviceMinutes = file.decimal("service_minutes", NumberRange.MINUTES).orElse(15.0);
    Double reloadMinutes = file.decimal("reload_minutes", NumberRange.MINUTES).orElse(null);
    vanCapacity = file.integer("vehicle_capacity", NumberRange.LOAD).orElse(3000);
    double speed = file.decimal("speed_kmh", new NumberRange(1, 300)).orElse(40.0);
    double detour = file.decimal("detour_factor", new NumberRange(1, 10)).orElse(1.3);
    vanCostPerDay = file.decimal("vehicle_cost_per_day", NumberRange.MONEY).orElse(150.0);
    vanCostPerKm = file.decimal("vehicle_cost_per_km", NumberRange.MONEY).orElse(0.4);
    CostRates costs = costs();
    costShare = file.decimal("cost_share", NumberRange.SHARE).orElse(0.5);
    discontinued = file.list("discontinued", names -> names).orElse(List.of());
    double giveUp =
        noteIfStated(Parameter.SUBSTITUTION, file.decimal("give_up", NumberRange.SHARE), 0.5);
    sales = salesOptions(zone.orElse(null), asOf, ownProfile);
    notation = notation();
    operation = operationSettings(ownProfile);
    holidays = file.value("holidays", PublicHolidays::of).orElse(List.of());
    holidayRegion = holidays.isEmpty() ? null : file.value("holidays", code -> code).orElse(null);
    Double maxEmpty = file.decimal("max_empty", NumberRange.SHARE).orElse(null);
    Packing packing =
        file.value("packing", ParsedSettings::packing).filter(Packing.TOTES::equals).orElse(null);
    Double minFill =
        file.decimal("min_fill", NumberRange.SHARE).filter(share -> share > 0).orElse(null);
    file.refuseUnknownKeys();
    if (shift.end() <= shift.start()) {
      file.warn("shift_end", "is not after shift_start, so the shift ends on the next day");
    }
    byDefaultStartAndDayStart =
        (defaultStart, dayStart) ->
            new NetworkSettings(
                currency,
                new WeeklyRhythm(zoneId, start.orElse(defaultStart), dayStart, day, week, workdays),
                costs,
                allowance,
                maxInterval,
                reloadMinutes,
                speed,
                detour,
                giveUp,
                // The defaults, here and of the last two, do not show in the network's JSON and id.
                operation.equals(OperationSettings.DEFAULT) ? null : operation,
                maxEmpty,
                packing,
                minFill);
  }

  /** Completes the settings with what the sales log and the fleet decide. */
  NetworkSettings forNetwork(LocalDate defaultStart, int dayStart) {
    return byDefaultStartAndDayStart.apply(defaultStart, dayStart);
  }

  /** Keeps what settled the sales log, for an operation's later exports of its kind. */
  void keepForLaterExports(String kind, SalesLogChoices choices) {
    SalesLogChoices further = choices.without(operation.choicesForAllExports());
    if (!further.equals(SalesLogChoices.NONE)) {
      operation =
          new OperationSettings(
              operation.leadMinutes(),
              operation.changeCost(),
              operation.paybackDays(),
              operation.salesColumns(),
              operation.notation(),
              Map.of(kind, further));
    }
  }

  VehicleType defaultVan(String depot) {
    return new VehicleType("van", depot, vanCapacity, vanCostPerDay, vanCostPerKm, null, shift);
  }

  /** What the network states is fixed, and is not estimated. */
  DemandAssumptions assumptions(
      Map<String, String> categories, @Nullable List<Substitution> shares) {
    NetworkSettings settings = forNetwork(DEFAULT_START, 0);
    WeeklyRhythm rhythm = settings.rhythm();
    Set<Parameter> fixed = EnumSet.copyOf(stated);
    if (shares != null) {
      fixed.add(Parameter.SUBSTITUTION);
    }
    return new DemandAssumptions(
        rhythm.dayProfile(), rhythm.weekProfile(), categories, shares, settings.giveUp(), fixed);
  }

  private <T> T noteIfStated(Parameter parameter, Optional<T> given, T fallback) {
    given.ifPresent(value -> stated.add(parameter));
    return given.orElse(fallback);
  }

  private CostRates costs() {
    return new CostRates(
        file.decimal("holding_rate_per_day", NumberRange.SHARE).orElse(0.0005),
        file.decimal("operating_rate", NumberRange.SHARE).orElse(0.1),
        file.decimal("warehouse_cost_per_unit", NumberRange.MONEY).orElse(0.0),
        file.decimal("machine_cost_per_day", NumberRange.MONEY).orElse(0.0));
  }

  private SalesLogOptions salesOptions(
      @Nullable ZoneId zone, @Nullable LocalDate asOf, @Nullable String ownProfile) {
    Map<String, String> columns = new TreeMap<>();
    file.mapping("sales_columns", ColumnRole::byName)
        .orElse(Map.of())
        .forEach((role, header) -> columns.put(role.toString(), header));
    Map<String, String> written = new TreeMap<>();
    file.checkedText("date_order", DateOrder::named)
        .ifPresent(text -> written.put("date_order", text));
    int days =
        file.integer("history_days", NumberRange.DAYS).orElse(SalesLogOptions.DEFAULT_HISTORY_DAYS);
    file.checkedText("repeats", RepeatedRowRule::named)
        .ifPresent(text -> written.put("repeats", text));
    file.checkedText("sales_profile", ReportProfiles::of)
        .or(() -> Optional.ofNullable(ownProfile))
        .ifPresent(text -> written.put("profile", text));
    file.checkedText("sales_period", StatedPeriod::parse)
        .ifPresent(text -> written.put("period", text));
    file.checkedText("sales_in_cents", ValueParsers::yesOrNo)
        .ifPresent(text -> written.put("cents", text));
    Map<String, String> statuses =
        file.mapping("sales_statuses", ParsedSettings::checkedStatuses).orElse(Map.of());
    var choices = new SalesLogChoices(columns, Map.of(), statuses, written);
    return new SalesLogOptions(choices, days, zone, KnownToTheNetwork.NOTHING, asOf);
  }

  private static Map<String, String> checkedStatuses(Map<String, String> meanings) {
    meanings.values().forEach(SaleStatus::named);
    return meanings;
  }

  private FileNotation notation() {
    return new FileNotation(
        file.value("encoding", FileNotation::encodingNamed).orElse(null),
        file.value("decimal_mark", FileNotation::decimalMarkNamed).orElse(NumberParser.UNKNOWN));
  }

  private OperationSettings operationSettings(@Nullable String ownProfile) {
    Map<String, String> written = new TreeMap<>();
    for (String key : List.of("date_order", "encoding", "decimal_mark", "repeats")) {
      file.value(key, text -> text).ifPresent(text -> written.put(key, text));
    }
    Optional.ofNullable(ownProfile).ifPresent(text -> written.put("profile", text));
    OperationSettings usual = OperationSettings.DEFAULT;
    Double changeCost = file.decimal("change_cost", NumberRange.MONEY).orElse(null);
    int lead =
        file.integer("dispatch_lead_minutes", new NumberRange(0, 720)).orElse(usual.leadMinutes());
    int payback = file.integer("change_payback_days", NumberRange.DAYS).orElse(usual.paybackDays());
    return new OperationSettings(
        lead, changeCost, payback, sales.choices().columns(), written, null);
  }

  /** With a length of 0, any number of shares that sum to 1; else that many factors of mean 1. */
  private Optional<List<Double>> profile(String key, int length) {
    return file.list(key, items -> scaledProfile(key, items, length));
  }

  private List<Double> scaledProfile(String key, List<String> items, int length) {
    var values =
        items.stream().map(text -> NumberParser.WITH_POINT.parse(text, NumberRange.MONEY)).toList();
    double sum = values.stream().mapToDouble(Double::doubleValue).sum();
    int count = values.size();
    if (sum == 0 || count > DailyHours.MINUTES_PER_DAY || (length > 0 && count != length)) {
      String needed = length > 0 ? String.valueOf(length) : "1 to 1440";
      throw new BadValueException(items.toString(), "needs " + needed + " numbers, not all 0");
    }
    double wanted = Math.max(1, length);
    if (Math.abs(sum / wanted - 1) > 0.01) {
      file.warn(key, "sums to " + plain(sum) + ", and was scaled to sum to " + plain(wanted));
    }
    return values.stream().map(value -> value * wanted / sum).toList();
  }

  private static List<DayOfWeek> weekdays(List<String> names) {
    if (names.isEmpty()) {
      throw new BadValueException("[]", "needs at least one day");
    }
    return names.stream().map(ParsedSettings::weekday).distinct().sorted().toList();
  }

  static DayOfWeek weekday(String name) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (name.length() > 1 && day.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return day;
      }
    }
    throw new BadValueException(name, "is not a weekday such as mon");
  }

  private static Packing packing(String text) {
    return Stream.of(Packing.values())
        .filter(each -> each.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> new BadValueException(text, "must be pooled or totes"));
  }

  private static LocalDate startDate(String text) {
    LocalDate date = TimeColumnParser.parseUnambiguousDate(text);
    new NumberRange(1900, 9000).check(text, date.getYear());
    return date;
  }
}
