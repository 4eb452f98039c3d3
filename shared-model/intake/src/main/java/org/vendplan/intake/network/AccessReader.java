package org.vendplan.intake.network;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Closure;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Machine;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.time.DateOrderDetector;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.value.ValueParsers;

/** Reads closures.csv and hours.csv, and gives each site's rows to its machines. */
final class AccessReader {
  private static final ExpectedColumns CLOSURE_COLUMNS =
      ExpectedColumns.required("from").optional("machine", "site", "depot", "to", "sells");
  private static final ExpectedColumns HOUR_COLUMNS =
      ExpectedColumns.required("opens", "closes").optional("machine", "site", "weekdays");

  /** A later end, such as 9999-12-31, means "until further notice". */
  private static final LocalDate LATEST_END = LocalDate.of(2099, 12, 31);

  private final NetworkDraft draft;
  private final Map<String, List<String>> machinesBySite = new HashMap<>();
  private final Map<String, List<Closure>> depotClosures = new TreeMap<>();
  private final Map<String, List<Closure>> machineClosures = new TreeMap<>();
  private final Map<String, Map<DayOfWeek, List<DailyHours>>> machineHours = new TreeMap<>();
  private final Map<String, Map<DayOfWeek, List<DailyHours>>> siteHours = new TreeMap<>();

  AccessReader(NetworkDraft draft) {
    this.draft = draft;
    for (Machine machine : draft.machines.all()) {
      if (machine.site() != null) {
        machinesBySite
            .computeIfAbsent(machine.site(), site -> new ArrayList<>())
            .add(machine.name());
      }
    }
  }

  /** Null where the network has no closure, hours or holidays. */
  @Nullable AccessCalendar read(Map<String, List<DailyHours>> windowsOfMachinesFile) {
    if (draft.files.has("closures")) {
      draft.table("closures", CLOSURE_COLUMNS).ifPresent(this::readClosures);
    }
    if (draft.files.has("hours")) {
      draft.forEachRow("hours", HOUR_COLUMNS, this::readHours);
    }
    // A machine's own hours replace those of its site.
    siteHours.forEach(machineHours::putIfAbsent);
    windowsOfMachinesFile.forEach(
        (machine, windows) -> {
          Map<DayOfWeek, List<DailyHours>> everyDay = new TreeMap<>();
          Stream.of(DayOfWeek.values()).forEach(day -> everyDay.put(day, windows));
          machineHours.putIfAbsent(machine, everyDay);
        });
    var calendar =
        new AccessCalendar(
            draft.settings.holidays,
            depotClosures,
            machineClosures,
            machineHours,
            draft.settings.holidayRegion);
    return calendar.equals(AccessCalendar.ALWAYS_OPEN) ? null : calendar;
  }

  private void readClosures(InputTable table) {
    var detector = new DateOrderDetector();
    table
        .quietly()
        .forEach(
            row -> Stream.of("from", "to").filter(row::has).map(row::cell).forEach(detector::add));
    detector
        .parser(table, "from", draft.settings.sales.dateOrder(), null)
        .ifPresent(dates -> table.forEach(row -> readClosure(row, dates)));
  }

  private void readClosure(TableRow row, TimeColumnParser dates) {
    LocalDate from = row.parse("from", text -> dates.parse(text).toLocalDate(), LocalDate.EPOCH);
    LocalDate to = row.optional("to", text -> dates.parse(text).toLocalDate(), from);
    if (row.isValid() && to.isBefore(from)) {
      row.error("to", to + " is before the first date, " + from);
    }
    var closure =
        new Closure(
            from,
            to.isAfter(LATEST_END) ? LATEST_END : to,
            row.optional("sells", ValueParsers::yesOrNo, false));
    long named = Stream.of("machine", "site", "depot").filter(row::has).count();
    if (named > 1) {
      row.error(null, "names more than one of machine, site and depot; give each a row of its own");
    } else if (row.has("depot")) {
      add(depotClosures, List.of(draft.depots.reference(row, "depot")), closure);
    } else if (named == 1) {
      add(machineClosures, machinesNamedIn(row), closure);
    } else {
      add(machineClosures, draft.machines.names(), closure);
      add(depotClosures, draft.depots.names(), closure);
    }
  }

  private void readHours(TableRow row) {
    var window =
        new DailyHours(
            row.parse("opens", ValueParsers::minuteOfDay, 0),
            row.parse("closes", ValueParsers::minuteOfDay, 0));
    List<DayOfWeek> weekdays =
        row.optional("weekdays", AccessReader::weekdays, List.of(DayOfWeek.values()));
    if (row.has("machine") == row.has("site")) {
      row.error(null, "needs either a machine or a site");
      return;
    }
    for (String machine : machinesNamedIn(row)) {
      var hours = row.has("machine") ? machineHours : siteHours;
      add(hours.computeIfAbsent(machine, first -> new TreeMap<>()), weekdays, window);
    }
  }

  private List<String> machinesNamedIn(TableRow row) {
    if (row.has("machine")) {
      return List.of(draft.machines.reference(row, "machine"));
    }
    Set<String> sites = draft.machines.isComplete() ? machinesBySite.keySet() : null;
    return machinesBySite.getOrDefault(
        row.reference("site", sites, "the machines' column site"), List.of());
  }

  /** Names and ranges, such as "mon-fri", "sat, sun" or "mon wed fri". */
  static List<DayOfWeek> weekdays(String text) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String item : text.replaceAll("\\s*[-–]\\s*", "-").split("[\\s,;/]+", -1)) {
      String[] ends = item.split("-", 2);
      DayOfWeek last = ParsedSettings.weekday(ends[ends.length - 1]);
      for (DayOfWeek day = ParsedSettings.weekday(ends[0]); day != last; day = day.plus(1)) {
        days.add(day);
      }
      days.add(last);
    }
    return List.copyOf(days);
  }

  private static <K, V> void add(Map<K, List<V>> lists, Collection<K> keys, V item) {
    keys.forEach(key -> lists.computeIfAbsent(key, first -> new ArrayList<>()).add(item));
  }
}
