package org.vendplan.intake.network;

import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;

/** Reads places, and holds all files to one kind of them. */
final class CoordinateReader {
  private static final NumberRange PLANE = new NumberRange(-1e6, 1e6);

  private final InputProblems problems;
  private @Nullable Boolean geographic;

  CoordinateReader(InputProblems problems) {
    this.problems = problems;
  }

  /** Whether the table has places of the kind that the tables before it have. */
  boolean accepts(InputTable table) {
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

  Location read(TableRow row) {
    if (!geographic()) {
      return new Location(row.decimal("x", PLANE), row.decimal("y", PLANE));
    }
    double latitude = row.decimal("lat", new NumberRange(-90, 90));
    return new Location(row.decimal("lon", new NumberRange(-180, 180)), latitude);
  }
}
