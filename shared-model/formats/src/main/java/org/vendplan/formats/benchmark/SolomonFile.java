package org.vendplan.formats.benchmark;

import java.util.List;
import org.vendplan.domain.benchmark.Instance;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.Range;

/** Reads the format of Solomon (1987): the fleet's line, then one line for each place. */
final class SolomonFile {
  private SolomonFile() {}

  static Instance read(
      String name, List<Words> lines, Instance.Rounding rounding, Problems problems) {
    List<Words> rows =
        lines.stream()
            .dropWhile(line -> !line.word(0).equals("VEHICLE"))
            .filter(Words::isNumeric)
            .toList();
    int places = rows.size() - 1;
    if (places < 1 || places > InstanceFile.MOST_PLACES) {
      throw new BadInputException(
          Problem.in(
              name,
              "needs the number and capacity of the vans, and then 1 to "
                  + InstanceFile.MOST_PLACES
                  + " places"));
    }
    Instance instance =
        new Instance(
            new double[places],
            new double[places],
            new double[0][],
            rounding,
            new int[places],
            new double[places],
            new double[places],
            new double[places],
            rows.get(0).whole(1, "CAPACITY", Range.LOAD),
            rows.get(0).whole(0, "NUMBER", Range.LOAD));
    for (int place = 0; place < places; place++) {
      Words row = rows.get(place + 1);
      if (row.words().size() != 7 || row.whole(0, "CUST NO.", Words.LOAD) != place) {
        row.error(null, "needs 7 numbers, of which the first is " + place);
        continue;
      }
      instance.x()[place] = row.number(1, "XCOORD.", Words.COORDINATE);
      instance.y()[place] = row.number(2, "YCOORD.", Words.COORDINATE);
      instance.loads()[place] = row.whole(3, "DEMAND", Words.LOAD);
      instance.opens()[place] = row.number(4, "READY TIME", Words.TIME);
      instance.closes()[place] =
          row.number(5, "DUE DATE", new Range(instance.opens()[place], Words.TIME.most()));
      instance.service()[place] = place == 0 ? 0 : row.number(6, "SERVICE TIME", Words.TIME);
    }
    return instance;
  }
}
