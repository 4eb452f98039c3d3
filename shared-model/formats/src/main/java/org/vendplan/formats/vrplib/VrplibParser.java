package org.vendplan.formats.vrplib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberRange;

/**
 * Reads VRPLIB. A keyword that it does not know may be a limit, so it is refused and not ignored.
 */
final class VrplibParser {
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
  private final InputProblems problems;
  private final Map<String, InstanceFileLine> headers = new HashMap<>();
  private final Map<String, List<InstanceFileLine>> sections = new HashMap<>();
  private final int places;

  VrplibParser(String name, List<InstanceFileLine> lines, InputProblems problems) {
    this.name = name;
    this.problems = problems;
    List<InstanceFileLine> section = new ArrayList<>();
    for (InstanceFileLine line : lines) {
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
    places = (int) header("DIMENSION", new NumberRange(1, VrpInstanceReader.MOST_PLACES), 1);
    problems.throwIfErrors();
  }

  VrpInstance instance(VrpInstance.DistanceRounding rounding) {
    choice("TYPE", "CVRP", "DCVRP", "ACVRP", "VRPTW", "CVRPTW");
    boolean listed = choice("EDGE_WEIGHT_TYPE", "EUC_2D", "EXPLICIT").equals("EXPLICIT");
    if (!headers.containsKey("CAPACITY")) {
      problems.error(InputProblem.in(name, "has no CAPACITY"));
    }
    VrpInstance instance =
        new VrpInstance(
            new double[places],
            new double[places],
            listed ? table() : new double[0][],
            rounding,
            new int[places],
            new double[places],
            new double[places],
            new double[places],
            (int) header("CAPACITY", NumberRange.LOAD, 1),
            (int) header("VEHICLES", NumberRange.LOAD, Integer.MAX_VALUE));
    Arrays.fill(instance.service(), header("SERVICE_TIME", InstanceFileLine.TIME, 0));
    Arrays.fill(instance.closes(), VrpInstance.NO_DEADLINE);
    byPlace(
        "NODE_COORD_SECTION",
        !listed,
        (row, place) -> {
          instance.x()[place] = row.number(1, "x", InstanceFileLine.COORDINATE);
          instance.y()[place] = row.number(2, "y", InstanceFileLine.COORDINATE);
        });
    byPlace(
        "DEMAND_SECTION",
        true,
        (row, place) -> instance.loads()[place] = row.whole(1, "demand", InstanceFileLine.LOAD));
    byPlace(
        "SERVICE_TIME_SECTION",
        false,
        (row, place) ->
            instance.service()[place] = row.number(1, "service time", InstanceFileLine.TIME));
    byPlace(
        "TIME_WINDOW_SECTION",
        false,
        (row, place) -> {
          instance.opens()[place] = row.number(1, "earliest", InstanceFileLine.TIME);
          instance.closes()[place] =
              row.number(
                  2,
                  "latest",
                  new NumberRange(instance.opens()[place], InstanceFileLine.TIME.max()));
        });
    instance.service()[0] = 0;
    if (headers.containsKey("DISTANCE") && headers.containsKey("TIME_WINDOW_SECTION")) {
      problems.error(
          InputProblem.in(name, "has both a DISTANCE and time windows, which is not supported"));
    } else if (header("DISTANCE", InstanceFileLine.TIME, 0) > 0) {
      instance.closes()[0] = header("DISTANCE", InstanceFileLine.TIME, 0);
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
                        .mapToDouble(
                            i -> row.number(i, "EDGE_WEIGHT_SECTION", InstanceFileLine.TIME)))
            .toArray();
    boolean full = format.equals("FULL_MATRIX");
    boolean diagonal = format.contains("DIAG");
    long needed = full ? (long) places * places : places * (places + (diagonal ? 1L : -1L)) / 2;
    if (weights.length != needed) {
      problems.error(
          InputProblem.in(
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

  private void byPlace(String section, boolean required, ObjIntConsumer<InstanceFileLine> reader) {
    if (!required && !headers.containsKey(section)) {
      return;
    }
    BitSet seen = new BitSet();
    for (InstanceFileLine row : rows(section)) {
      int place = row.whole(0, "node", new NumberRange(1, places)) - 1;
      if (seen.get(place) && row.word(0).equals(String.valueOf(place + 1))) {
        row.error("node", "node " + (place + 1) + " comes twice");
      }
      seen.set(place);
      reader.accept(row, place);
    }
    if (seen.cardinality() < places) {
      problems.error(
          InputProblem.in(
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

  private List<InstanceFileLine> rows(String section) {
    return sections.getOrDefault(section, List.of());
  }

  private double header(String key, NumberRange range, double fallback) {
    InstanceFileLine line = headers.get(key);
    return line == null ? fallback : line.number(1, key, range);
  }

  /** The first of the allowed values is the default. */
  private String choice(String key, String... allowed) {
    InstanceFileLine line = headers.get(key);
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
