package org.vendplan.formats.vrplib;

import static org.vendplan.formats.vrplib.InstanceFileLine.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberRange;

/** Parses VRPLIB. An unknown keyword may be a constraint, so it is refused and not ignored. */
final class VrplibParser {
  private static final String KEYWORDS =
      "NAME COMMENT TYPE DIMENSION CAPACITY DISTANCE SERVICE_TIME VEHICLES EOF EDGE_WEIGHT_TYPE"
          + " EDGE_WEIGHT_FORMAT NODE_COORD_TYPE DISPLAY_DATA_TYPE DISPLAY_DATA_SECTION"
          + " NODE_COORD_SECTION DEMAND_SECTION DEPOT_SECTION EDGE_WEIGHT_SECTION"
          + " TIME_WINDOW_SECTION SERVICE_TIME_SECTION";
  private static final Set<String> SUPPORTED = Set.of(KEYWORDS.split(" ", -1));
  private static final List<String> MATRIX_FORMATS =
      List.of("FULL_MATRIX", "LOWER_ROW", "LOWER_DIAG_ROW", "UPPER_ROW", "UPPER_DIAG_ROW");

  private final FileProblems problems;
  private final Map<String, InstanceFileLine> keywordLines = new HashMap<>();
  private final Map<String, List<InstanceFileLine>> sections = new HashMap<>();
  private final int places;

  VrplibParser(List<InstanceFileLine> lines, FileProblems problems) {
    this.problems = problems;
    List<InstanceFileLine> section = new ArrayList<>();
    for (InstanceFileLine line : lines) {
      if (line.isNumeric()) {
        section.add(line);
        continue;
      }
      String keyword = line.word(0);
      section = sections.computeIfAbsent(keyword, key -> new ArrayList<>());
      if (!SUPPORTED.contains(keyword)) {
        line.error(null, new BadValueException(keyword, "is not a supported keyword").reason());
      } else if (keywordLines.putIfAbsent(keyword, line) != null && !keyword.equals("COMMENT")) {
        line.error(keyword, "comes twice");
      }
    }
    places = (int) number("DIMENSION", new NumberRange(1, InstanceFileLine.MAX_PLACES), 1);
    problems.all().throwIfErrors();
  }

  VrpInstance parse(VrpInstance.DistanceRounding rounding) {
    choice("TYPE", List.of("CVRP", "DCVRP", "ACVRP", "VRPTW", "CVRPTW"));
    boolean explicit = choice("EDGE_WEIGHT_TYPE", List.of("EUC_2D", "EXPLICIT")).equals("EXPLICIT");
    if (!keywordLines.containsKey("CAPACITY")) {
      problems.error("has no CAPACITY");
    }
    var instance =
        new VrpInstance(
            new double[places],
            new double[places],
            explicit ? distanceMatrix() : new double[0][],
            rounding,
            new int[places],
            new double[places],
            new double[places],
            new double[places],
            (int) number("CAPACITY", NumberRange.LOAD, 1),
            (int) number("VEHICLES", NumberRange.LOAD, Integer.MAX_VALUE));
    Arrays.fill(instance.service(), number("SERVICE_TIME", TIME, 0));
    Arrays.fill(instance.closes(), VrpInstance.NO_DEADLINE);
    readPlaces(instance, !explicit);
    instance.service()[0] = 0;
    if (keywordLines.containsKey("DISTANCE") && keywordLines.containsKey("TIME_WINDOW_SECTION")) {
      problems.error("has both a DISTANCE and time windows, which is not supported");
    } else if (number("DISTANCE", TIME, 0) > 0) {
      instance.closes()[0] = number("DISTANCE", TIME, 0);
    }
    rows("DEPOT_SECTION").stream()
        .filter(row -> !Set.of("1", "-1").containsAll(row.words()))
        .forEach(row -> row.error("DEPOT_SECTION", "the only depot must be node 1"));
    return instance;
  }

  private void readPlaces(VrpInstance instance, boolean needsCoordinates) {
    readSection(
        "NODE_COORD_SECTION",
        needsCoordinates,
        (row, place) -> {
          instance.x()[place] = row.decimal(1, "x", InstanceFileLine.COORDINATE);
          instance.y()[place] = row.decimal(2, "y", InstanceFileLine.COORDINATE);
        });
    readSection(
        "DEMAND_SECTION",
        true,
        (row, place) -> instance.loads()[place] = row.integer(1, "demand", InstanceFileLine.LOAD));
    readSection(
        "SERVICE_TIME_SECTION",
        false,
        (row, place) -> instance.service()[place] = row.decimal(1, "service time", TIME));
    readSection(
        "TIME_WINDOW_SECTION",
        false,
        (row, place) -> {
          double opens = row.decimal(1, "earliest", TIME);
          instance.opens()[place] = opens;
          instance.closes()[place] = row.decimal(2, "latest", new NumberRange(opens, TIME.max()));
        });
  }

  private double[][] distanceMatrix() {
    String format = choice("EDGE_WEIGHT_FORMAT", MATRIX_FORMATS);
    DoubleStream.Builder listed = DoubleStream.builder();
    for (InstanceFileLine row : rows("EDGE_WEIGHT_SECTION")) {
      for (int i = 0; i < row.words().size(); i++) {
        listed.add(row.decimal(i, "EDGE_WEIGHT_SECTION", TIME));
      }
    }
    double[] weights = listed.build().toArray();
    boolean full = format.equals("FULL_MATRIX");
    boolean diagonal = format.contains("DIAG");
    long needed = full ? (long) places * places : places * (places + (diagonal ? 1L : -1L)) / 2;
    if (weights.length != needed) {
      problems.error("EDGE_WEIGHT_SECTION has " + weights.length + " numbers, and needs " + needed);
      return new double[0][];
    }
    double[][] matrix = new double[places][places];
    int next = 0;
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        if (full || (from == to ? diagonal : (to < from) == format.startsWith("LOWER"))) {
          matrix[from][to] = weights[next++];
          matrix[to][from] = full ? matrix[to][from] : matrix[from][to];
        }
      }
    }
    return matrix;
  }

  /** Reads a section that must have one row for each place. */
  private void readSection(
      String section, boolean required, ObjIntConsumer<InstanceFileLine> reader) {
    if (!required && !keywordLines.containsKey(section)) {
      return;
    }
    var seen = new BitSet();
    for (InstanceFileLine row : rows(section)) {
      int place = row.integer(0, "node", new NumberRange(1, places)) - 1;
      if (seen.get(place) && row.word(0).equals(String.valueOf(place + 1))) {
        row.error("node", "node " + (place + 1) + " comes twice");
      }
      seen.set(place);
      reader.accept(row, place);
    }
    if (seen.cardinality() < places) {
      problems.error(
          "%s has %s of the %s nodes; node %s is missing"
              .formatted(section, seen.cardinality(), places, seen.nextClearBit(0) + 1));
    }
  }

  private List<InstanceFileLine> rows(String section) {
    return sections.getOrDefault(section, List.of());
  }

  private double number(String keyword, NumberRange range, double fallback) {
    InstanceFileLine line = keywordLines.get(keyword);
    return line == null ? fallback : line.decimal(1, keyword, range);
  }

  /** The first of the allowed values is the default. */
  private String choice(String keyword, List<String> allowed) {
    InstanceFileLine line = keywordLines.get(keyword);
    if (line != null && allowed.contains(line.word(1))) {
      return line.word(1);
    }
    if (line != null) {
      String fault = "is not supported; choose from " + String.join(", ", allowed);
      line.error(keyword, new BadValueException(line.word(1), fault).reason());
    }
    return allowed.get(0);
  }
}
