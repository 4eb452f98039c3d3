package org.vendplan.intake.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.HeaderFinder;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;

/**
 * Reads travel.csv: measured drives between depots and machines, a row for each or as a matrix of
 * km.
 */
final class TravelTableReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("from", "to").optional("km", "minutes", "metres", "seconds");
  private static final String MATRIX_ORIGIN = "from";
  private static final NumberRange KM_OR_MINUTES = new NumberRange(0, 1e6);

  private final NetworkDraft draft;
  private final boolean geographic;
  private final Map<String, Integer> indexByPlace = new LinkedHashMap<>();
  private final Map<Integer, BitSet> destinationsByOrigin = new HashMap<>();
  private final IntStream.Builder from = IntStream.builder();
  private final IntStream.Builder to = IntStream.builder();
  private final DoubleStream.Builder km = DoubleStream.builder();
  private final DoubleStream.Builder minutes = DoubleStream.builder();

  TravelTableReader(NetworkDraft draft, boolean geographic) {
    this.geographic = geographic;
    this.draft = draft;
  }

  RoadDistances read() {
    for (String name : draft.depots.names()) {
      indexByPlace.put(name, indexByPlace.size());
      if (draft.machines.names().contains(name)) {
        draft.machines.refuseName(
            name, "is also a depot's name, so travel.csv cannot tell them apart");
      }
    }
    draft.machines.names().forEach(name -> indexByPlace.putIfAbsent(name, indexByPlace.size()));
    TableSource source = draft.files.source("travel").orElseThrow();
    Optional<HeaderRow> matrix =
        HeaderFinder.find(source, this::countPlaces, new InputProblems())
            .filter(this::headsAMatrix);
    if (matrix.isPresent()) {
      readMatrix(matrix.get());
    } else {
      draft
          .table("travel", COLUMNS)
          .filter(TravelTableReader::hasLengthAndTime)
          .ifPresent(table -> table.forEach(row -> readRow(row, table)));
    }
    var roads =
        new RoadDistances(
            List.copyOf(indexByPlace.keySet()),
            from.build().toArray(),
            to.build().toArray(),
            km.build().toArray(),
            minutes.build().toArray());
    TravelUnitsCheck.warnOfOtherUnits(
        roads, this::straightKm, matrix.isEmpty(), draft.problemsOf(source.name()));
    return roads;
  }

  private static boolean hasLengthAndTime(InputTable table) {
    boolean length = table.has("km") || table.has("metres");
    boolean time = table.has("minutes") || table.has("seconds");
    Stream.of("km", "minutes")
        .filter(column -> column.equals("km") ? !length : !time)
        .forEach(column -> table.problems().all().error(table.header().missing(column)));
    return length && time;
  }

  private void readRow(TableRow row, InputTable table) {
    Integer origin = placeIndex(row, "from");
    Integer destination = placeIndex(row, "to");
    // An empty distance says that there is no way, which is kept as -1 km.
    double length =
        table.has("km")
            ? row.decimal("km", KM_OR_MINUTES, -1)
            : row.decimal("metres", NumberRange.MONEY, -1000) / 1000;
    double duration = 0;
    if (length >= 0) {
      duration =
          table.has("minutes")
              ? row.decimal("minutes", KM_OR_MINUTES)
              : row.decimal("seconds", KM_OR_MINUTES) / 60;
    }
    if (origin != null && destination != null && !add(origin, destination, length, duration)) {
      String way = "the way from '" + row.cell("from") + "' to '" + row.cell("to") + "'";
      row.error("to", way + " is already in an earlier row");
    }
  }

  private long countPlaces(HeaderRow header) {
    return header.names().stream()
        .skip(1)
        .map(NameNormalizer::nameIn)
        .filter(indexByPlace::containsKey)
        .count();
  }

  /** A row of a list of drives names at most two places, and has numbers too. */
  private boolean headsAMatrix(HeaderRow header) {
    long places = countPlaces(header);
    return places > 2
        || (places == 2
            && header.names().stream().skip(1).filter(name -> !name.isEmpty()).count() == 2);
  }

  private void readMatrix(HeaderRow written) {
    List<String> destinations =
        written.names().stream().skip(1).filter(name -> !name.isEmpty()).toList();
    List<String> names = new ArrayList<>(written.names());
    names.set(0, MATRIX_ORIGIN);
    var columns = new ExpectedColumns(List.of(MATRIX_ORIGIN), destinations);
    InputTable table =
        InputTable.under(written.reshaped(names, rows -> rows), columns, draft.problems)
            .orElse(null);
    if (table == null) {
      return;
    }
    double speed = draft.settings.forNetwork(ParsedSettings.DEFAULT_START, 0).speedKmh();
    table
        .problems()
        .warn(
            "is a matrix, read as km from each row to each column; it has no minutes, so speed_kmh"
                + " gives them");
    destinations.stream()
        .filter(name -> !indexByPlace.containsKey(NameNormalizer.nameIn(name)))
        .forEach(name -> table.headerError(name, "is not in machines.csv or depots.csv"));
    table.forEach(row -> readMatrixRow(row, destinations, speed));
  }

  /** An empty cell is a drive that was not measured, as in a matrix that has only one triangle. */
  private void readMatrixRow(TableRow row, List<String> destinations, double speed) {
    Integer origin = placeIndex(row, MATRIX_ORIGIN);
    for (String name : destinations) {
      Integer destination = indexByPlace.get(NameNormalizer.nameIn(name));
      if (origin != null && destination != null && !origin.equals(destination) && row.has(name)) {
        double length = row.decimal(name, KM_OR_MINUTES);
        if (!add(origin, destination, length, length / speed * 60)) {
          row.error(
              MATRIX_ORIGIN, "'" + row.cell(MATRIX_ORIGIN) + "' is already in an earlier row");
          return;
        }
      }
    }
  }

  /** False if the way is known already. */
  private boolean add(int origin, int destination, double length, double duration) {
    BitSet destinations = destinationsByOrigin.computeIfAbsent(origin, key -> new BitSet());
    boolean isNew = !destinations.get(destination);
    destinations.set(destination);
    from.add(origin);
    to.add(destination);
    km.add(length);
    minutes.add(duration);
    return isNew;
  }

  private double straightKm(String origin, String destination) {
    return locationOf(origin).kmTo(locationOf(destination), geographic);
  }

  private Location locationOf(String name) {
    return draft
        .depots
        .find(name)
        .map(Depot::place)
        .or(() -> draft.machines.find(name).map(Machine::place))
        .orElseThrow();
  }

  private @Nullable Integer placeIndex(TableRow row, String column) {
    boolean complete = draft.depots.isComplete() && draft.machines.isComplete();
    var known = complete ? indexByPlace.keySet() : null;
    return indexByPlace.get(row.reference(column, known, "machines.csv or depots.csv"));
  }
}
