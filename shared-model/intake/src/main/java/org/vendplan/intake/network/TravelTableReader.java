package org.vendplan.intake.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;

/** Reads travel.csv. */
final class TravelTableReader {
  private static final NumberRange DISTANCE = new NumberRange(0, 1e6);

  private final DepotAndMachineReader sites;
  private final Map<String, Integer> places = new LinkedHashMap<>();
  private final Map<Integer, BitSet> seen = new HashMap<>();
  private final IntStream.Builder from = IntStream.builder();
  private final IntStream.Builder to = IntStream.builder();
  private final DoubleStream.Builder km = DoubleStream.builder();
  private final DoubleStream.Builder minutes = DoubleStream.builder();

  private TravelTableReader(DepotAndMachineReader sites) {
    this.sites = sites;
    Stream.concat(sites.depots.names().stream(), sites.machines.names().stream())
        .forEach(name -> places.putIfAbsent(name, places.size()));
  }

  static RoadDistances read(
      NetworkFiles files, DepotAndMachineReader sites, InputProblems problems) {
    sites.depots.names().stream()
        .filter(sites.machines.names()::contains)
        .forEach(
            name ->
                problems.error(
                    sites.machines.problem(
                        name,
                        "machine",
                        "'"
                            + name
                            + "' is also a depot's name, so travel.csv cannot tell them apart")));
    TravelTableReader reader = new TravelTableReader(sites);
    files
        .table("travel", ExpectedColumns.required("from", "to", "km", "minutes"))
        .ifPresent(table -> table.forEach(reader::add));
    return new RoadDistances(
        List.copyOf(reader.places.keySet()),
        reader.from.build().toArray(),
        reader.to.build().toArray(),
        reader.km.build().toArray(),
        reader.minutes.build().toArray());
  }

  private void add(TableRow row) {
    Integer origin = place(row, "from");
    Integer destination = place(row, "to");
    double length = row.decimal("km", DISTANCE, -1);
    double duration = length < 0 ? 0 : row.decimal("minutes", DISTANCE);
    if (origin == null || destination == null) {
      return;
    }
    BitSet destinations = seen.computeIfAbsent(origin, key -> new BitSet());
    if (destinations.get(destination)) {
      row.error(
          "to",
          "the way from '"
              + row.cell("from")
              + "' to '"
              + row.cell("to")
              + "' is already in an earlier row");
    }
    destinations.set(destination);
    from.add(origin);
    to.add(destination);
    km.add(length);
    minutes.add(duration);
  }

  private @Nullable Integer place(TableRow row, String column) {
    boolean known = sites.depots.isComplete() && sites.machines.isComplete();
    return places.get(
        row.reference(column, known ? places.keySet() : null, "machines.csv or depots.csv"));
  }
}
