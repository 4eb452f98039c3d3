package org.vendplan.formats.vrplib;

import java.util.List;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.NumberRange;

/** Reads the format of Solomon (1987): the fleet's line, then one line for each place. */
final class SolomonParser {
  private SolomonParser() {}

  static VrpInstance read(
      String name,
      List<InstanceFileLine> lines,
      VrpInstance.DistanceRounding rounding,
      InputProblems problems) {
    List<InstanceFileLine> rows =
        lines.stream()
            .dropWhile(line -> !line.word(0).equals("VEHICLE"))
            .filter(InstanceFileLine::isNumeric)
            .toList();
    int places = rows.size() - 1;
    if (places < 1 || places > VrpInstanceReader.MOST_PLACES) {
      throw new BadInputException(
          InputProblem.in(
              name,
              "needs the number and capacity of the vans, and then 1 to "
                  + VrpInstanceReader.MOST_PLACES
                  + " places"));
    }
    VrpInstance instance =
        new VrpInstance(
            new double[places],
            new double[places],
            new double[0][],
            rounding,
            new int[places],
            new double[places],
            new double[places],
            new double[places],
            rows.get(0).whole(1, "CAPACITY", NumberRange.LOAD),
            rows.get(0).whole(0, "NUMBER", NumberRange.LOAD));
    for (int place = 0; place < places; place++) {
      InstanceFileLine row = rows.get(place + 1);
      if (row.words().size() != 7 || row.whole(0, "CUST NO.", InstanceFileLine.LOAD) != place) {
        row.error(null, "needs 7 numbers, of which the first is " + place);
        continue;
      }
      instance.x()[place] = row.number(1, "XCOORD.", InstanceFileLine.COORDINATE);
      instance.y()[place] = row.number(2, "YCOORD.", InstanceFileLine.COORDINATE);
      instance.loads()[place] = row.whole(3, "DEMAND", InstanceFileLine.LOAD);
      instance.opens()[place] = row.number(4, "READY TIME", InstanceFileLine.TIME);
      instance.closes()[place] =
          row.number(
              5, "DUE DATE", new NumberRange(instance.opens()[place], InstanceFileLine.TIME.max()));
      instance.service()[place] =
          place == 0 ? 0 : row.number(6, "SERVICE TIME", InstanceFileLine.TIME);
    }
    return instance;
  }
}
