package org.vendplan.intake.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;

/** Reads travel.csv: measured distances and driving times between depots and machines. */
final class TravelTableReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("from", "to", "km", "minutes");
  private static final NumberRange KM_OR_MINUTES = new NumberRange(0, 1e6);

  private final NetworkDraft draft;
  private final Map<String, Integer> indexByPlace = new LinkedHashMap<>();
  private final Map<Integer, BitSet> destinationsByOrigin = new HashMap<>();
  private final IntStream.Builder from = IntStream.builder();
  private final IntStream.Builder to = IntStream.builder();
  private final DoubleStream.Builder km = DoubleStream.builder();
  private final DoubleStream.Builder minutes = DoubleStream.builder();

  TravelTableReader(NetworkDraft draft) {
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
    draft.forEachRow("travel", COLUMNS, this::readRow);
    return new RoadDistances(
        List.copyOf(indexByPlace.keySet()),
        from.build().toArray(),
        to.build().toArray(),
        km.build().toArray(),
        minutes.build().toArray());
  }

  private void readRow(TableRow row) {
    Integer origin = placeIndex(row, "from");
    Integer destination = placeIndex(row, "to");
    // An empty distance says that there is no way, which is kept as -1 km.
    double length = row.decimal("km", KM_OR_MINUTES, -1);
    double duration = length < 0 ? 0 : row.decimal("minutes", KM_OR_MINUTES);
    if (origin == null || destination == null) {
      return;
    }
    BitSet destinations = destinationsByOrigin.computeIfAbsent(origin, key -> new BitSet());
    if (destinations.get(destination)) {
      String way = "the way from '" + row.cell("from") + "' to '" + row.cell("to") + "'";
      row.error("to", way + " is already in an earlier row");
    }
    destinations.set(destination);
    from.add(origin);
    to.add(destination);
    km.add(length);
    minutes.add(duration);
  }

  private @Nullable Integer placeIndex(TableRow row, String column) {
    boolean complete = draft.depots.isComplete() && draft.machines.isComplete();
    var known = complete ? indexByPlace.keySet() : null;
    return indexByPlace.get(row.reference(column, known, "machines.csv or depots.csv"));
  }
}
