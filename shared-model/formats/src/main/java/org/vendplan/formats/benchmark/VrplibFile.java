package org.vendplan.formats.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.vendplan.domain.benchmark.Instance;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Range;

/**
 * Reads VRPLIB. A keyword that it does not know may be a limit, so it is refused and not ignored.
 */
final class VrplibFile {
  private static final Set<String> KEYWORDS =
      Set.of(
          "NAME",
          "COMMENT",
          "TYPE",
          "DIMENSION",
          "CAPACITY",
          "DISTANCE",
          "SERVICE_TIME",
          "VEHICLES",
          "EOF",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE",
          "DISPLAY_DATA_SECTION",
          "NODE_COORD_SECTION",
          "DEMAND_SECTION",
          "DEPOT_SECTION",
          "EDGE_WEIGHT_SECTION",
          "TIME_WINDOW_SECTION",
          "SERVICE_TIME_SECTION");

  private final String name;
  private final Problems problems;
  private final Map<String, Words> headers = new HashMap<>();
  private final Map<String, List<Words>> sections = new HashMap<>();
  private final int places;

  VrplibFile(String name, List<Words> lines, Problems problems) {
    this.name = name;
    this.problems = problems;
    List<Words> section = new ArrayList<>();
    for (Words line : lines) {
      if (line.isNumeric()) {
        section.add(line);
        continue;
      }
      section = sections.computeIfAbsent(line.word(0), key -> new ArrayList<>());
      if (!KEYWORDS.contains(line.word(0))) {
        line.error(
            null, new BadValueException(line.word(0), "is not a supported keyword").reason());
      } else if (headers.putIfAbsent(line.word(0), line) != null
          && !line.word(0).equals("COMMENT")) {
        line.error(line.word(0), "comes twice");
      }
    }
    places = (int) header("DIMENSION", new Range(1, InstanceFile.MOST_PLACES), 1);
    problems.refuseIfAny();
  }

  Instance instance(Instance.Rounding rounding) {
    choice("TYPE", "CVRP", "DCVRP", "ACVRP", "VRPTW", "CVRPTW");
    boolean listed = choice("EDGE_WEIGHT_TYPE", "EUC_2D", "EXPLICIT").equals("EXPLICIT");
    if (!headers.containsKey("CAPACITY")) {
      problems.error(Problem.in(name, "has no CAPACITY"));
    }
    Instance instance =
        new Instance(
            new double[places],
            new double[places],
            listed ? table() : new double[0][],
            rounding,
            new int[places],
            new double[places],
            new double[places],
            new double[places],
            (int) header("CAPACITY", Range.LOAD, 1),
            (int) header("VEHICLES", Range.LOAD, Integer.MAX_VALUE));
    Arrays.fill(instance.service(), header("SERVICE_TIME", Words.TIME, 0));
    Arrays.fill(instance.closes(), Instance.OPEN);
    byPlace(
        "NODE_COORD_SECTION",
        !listed,
        (row, place) -> {
          instance.x()[place] = row.number(1, "x", Words.COORDINATE);
          instance.y()[place] = row.number(2, "y", Words.COORDINATE);
        });
    byPlace(
        "DEMAND_SECTION",
        true,
        (row, place) -> instance.loads()[place] = row.whole(1, "demand", Words.LOAD));
    byPlace(
        "SERVICE_TIME_SECTION",
        false,
        (row, place) -> instance.service()[place] = row.number(1, "service time", Words.TIME));
    byPlace(
        "TIME_WINDOW_SECTION",
        false,
        (row, place) -> {
          instance.opens()[place] = row.number(1, "earliest", Words.TIME);
          instance.closes()[place] =
              row.number(2, "latest", new Range(instance.opens()[place], Words.TIME.most()));
        });
    instance.service()[0] = 0;
    if (headers.containsKey("DISTANCE") && headers.containsKey("TIME_WINDOW_SECTION")) {
      problems.error(
          Problem.in(name, "has both a DISTANCE and time windows, which is not supported"));
    } else if (header("DISTANCE", Words.TIME, 0) > 0) {
      instance.closes()[0] = header("DISTANCE", Words.TIME, 0);
    }
    rows("DEPOT_SECTION").stream()
        .filter(row -> !Set.of("1", "-1").containsAll(row.words()))
        .forEach(row -> row.error("DEPOT_SECTION", "the only depot must be node 1"));
    return instance;
  }

  private double[][] table() {
    String format =
        choice(
            "EDGE_WEIGHT_FORMAT",
            "FULL_MATRIX",
            "LOWER_ROW",
            "LOWER_DIAG_ROW",
            "UPPER_ROW",
            "UPPER_DIAG_ROW");
    double[] weights =
        rows("EDGE_WEIGHT_SECTION").stream()
            .flatMapToDouble(
                row ->
                    IntStream.range(0, row.words().size())
                        .mapToDouble(i -> row.number(i, "EDGE_WEIGHT_SECTION", Words.TIME)))
            .toArray();
    boolean full = format.equals("FULL_MATRIX");
    boolean diagonal = format.contains("DIAG");
    long needed = full ? (long) places * places : places * (places + (diagonal ? 1L : -1L)) / 2;
    if (weights.length != needed) {
      problems.error(
          Problem.in(
              name, "EDGE_WEIGHT_SECTION has " + weights.length + " numbers, and needs " + needed));
      return new double[0][];
    }
    double[][] table = new double[places][places];
    int next = 0;
    for (int a = 0; a < places; a++) {
      for (int b = 0; b < places; b++) {
        if (full || (a == b ? diagonal : (b < a) == format.startsWith("LOWER"))) {
          table[a][b] = weights[next++];
          table[b][a] = full ? table[b][a] : table[a][b];
        }
      }
    }
    return table;
  }

  private void byPlace(String section, boolean required, ObjIntConsumer<Words> reader) {
    if (!required && !headers.containsKey(section)) {
      return;
    }
    BitSet seen = new BitSet();
    for (Words row : rows(section)) {
      int place = row.whole(0, "node", new Range(1, places)) - 1;
      if (seen.get(place) && row.word(0).equals(String.valueOf(place + 1))) {
        row.error("node", "node " + (place + 1) + " comes twice");
      }
      seen.set(place);
      reader.accept(row, place);
    }
    if (seen.cardinality() < places) {
      problems.error(
          Problem.in(
              name,
              section
                  + " has "
                  + seen.cardinality()
                  + " of the "
                  + places
                  + " nodes; node "
                  + (seen.nextClearBit(0) + 1)
                  + " is missing"));
    }
  }

  private List<Words> rows(String section) {
    return sections.getOrDefault(section, List.of());
  }

  private double header(String key, Range range, double fallback) {
    Words line = headers.get(key);
    return line == null ? fallback : line.number(1, key, range);
  }

  /** The first of the allowed values is the default. */
  private String choice(String key, String... allowed) {
    Words line = headers.get(key);
    if (line != null && List.of(allowed).contains(line.word(1))) {
      return line.word(1);
    }
    if (line != null) {
      line.error(
          key,
          new BadValueException(
                  line.word(1), "is not supported; choose from " + String.join(", ", allowed))
              .reason());
    }
    return allowed[0];
  }
}
