package org.vendplan.intake.network;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;

/** Reads vehicles.csv. */
final class FleetReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("vehicle", "depot", "capacity", "cost_per_day", "cost_per_km")
          .optional("count", "shift_start", "shift_end");

  private final NetworkDraft draft;
  private final List<VehicleType> vans = new ArrayList<>();
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();

  FleetReader(NetworkDraft draft) {
    this.draft = draft;
  }

  /** Without the file, each depot has any number of the van that the settings describe. */
  List<VehicleType> read() {
    if (draft.files.has("vehicles")) {
      draft.forEachRow("vehicles", COLUMNS, this::readRow);
    } else {
      draft.depots.names().forEach(depot -> vans.add(draft.settings.defaultVan(depot)));
    }
    return vans;
  }

  /**
   * The minute at which each day begins: the settings' shift start, or that of a van which leaves
   * earlier, since no shift may span two days.
   */
  int dayStart() {
    FileProblems problems = draft.problemsOf("vehicles.csv");
    int usual = draft.settings.shift.start();
    if (allShiftsFitDayFrom(usual)) {
      return usual;
    }
    for (int start : vans.stream().mapToInt(van -> van.shift().start()).sorted().toArray()) {
      if (allShiftsFitDayFrom(start)) {
        String cause = "a van leaves before the settings' shift_start, so each day begins at ";
        problems.warn(null, "shift_start", cause + LocalTime.MIDNIGHT.plusMinutes(start));
        return start;
      }
    }
    problems.error(null, "shift_start", "the shifts do not fit into one 24-hour day");
    return usual;
  }

  private boolean allShiftsFitDayFrom(int minute) {
    int day = DailyHours.MINUTES_PER_DAY;
    return vans.stream()
        .map(VehicleType::shift)
        .allMatch(shift -> Math.floorMod(shift.start() - minute, day) + shift.length() <= day);
  }

  private void readRow(TableRow row) {
    String name = row.name("vehicle");
    String depot = draft.depots.reference(row, "depot");
    int capacity = row.integer("capacity", NumberRange.LOAD);
    double costPerDay = row.decimal("cost_per_day", NumberRange.MONEY);
    double costPerKm = row.decimal("cost_per_km", NumberRange.MONEY);
    Integer count = row.integerOrNull("count", new NumberRange(0, 100_000));
    int start =
        row.optional("shift_start", ValueParsers::minuteOfDay, draft.settings.shift.start());
    int end = row.optional("shift_end", ValueParsers::minuteOfDay, draft.settings.shift.end());
    var shift = new DailyHours(start, end);
    String what = "'" + name + "' at '" + depot + "'";
    if (row.checkUnique(List.of(depot, name), rowsByKey, "vehicle", what)) {
      vans.add(new VehicleType(name, depot, capacity, costPerDay, costPerKm, count, shift));
    }
  }
}
