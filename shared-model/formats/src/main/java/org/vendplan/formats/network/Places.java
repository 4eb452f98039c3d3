package org.vendplan.formats.network;

import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Row;
import org.vendplan.formats.table.Table;

/** Reads places, and holds all files to one kind of them. */
final class Places {
  private static final Range PLANE = new Range(-1e6, 1e6);

  private final Problems problems;
  private @Nullable Boolean geographic;

  Places(Problems problems) {
    this.problems = problems;
  }

  /** Whether the table has places of the kind that the tables before it have. */
  boolean accepts(Table table) {
    boolean degrees = table.has("lat") && table.has("lon");
    boolean plane = table.has("x") && table.has("y");
    if (degrees == plane) {
      problems.error(table.headerProblem(null, "needs either the columns lat and lon, or x and y"));
      return false;
    }
    if (geographic != null && geographic != degrees) {
      problems.error(
          table.headerProblem(
              degrees ? "lat" : "x",
              "depots and machines must both have lat and lon, or both x and y"));
      return false;
    }
    geographic = degrees;
    return true;
  }

  boolean geographic() {
    return Boolean.TRUE.equals(geographic);
  }

  Place read(Row row) {
    if (!geographic()) {
      return new Place(row.decimal("x", PLANE), row.decimal("y", PLANE));
    }
    double latitude = row.decimal("lat", new Range(-90, 90));
    return new Place(row.decimal("lon", new Range(-180, 180)), latitude);
  }
}
