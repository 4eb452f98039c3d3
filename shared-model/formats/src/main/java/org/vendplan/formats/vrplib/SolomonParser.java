package org.vendplan.formats.vrplib;

import java.util.List;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.value.NumberRange;

/** Parses the format of Solomon (1987): the fleet's line, then one line for each place. */
final class SolomonParser {
  private SolomonParser() {}

  static VrpInstance parse(
      List<InstanceFileLine> lines, VrpInstance.DistanceRounding rounding, FileProblems problems) {
    var fromFleetOn = lines.stream().dropWhile(line -> !line.word(0).equals("VEHICLE"));
    List<InstanceFileLine> rows = fromFleetOn.filter(InstanceFileLine::isNumeric).toList();
    int places = rows.size() - 1;
    if (places < 1 || places > InstanceFileLine.MAX_PLACES) {
      String allowed = "1 to " + InstanceFileLine.MAX_PLACES + " places";
      throw problems.refusal("needs the number and capacity of the vans, and then " + allowed);
    }
    var instance =
        new VrpInstance(
            new double[places],
            new double[places],
            new double[0][],
            rounding,
            new int[places],
            new double[places],
            new double[places],
            new double[places],
            rows.get(0).integer(1, "CAPACITY", NumberRange.LOAD),
            rows.get(0).integer(0, "NUMBER", NumberRange.LOAD));
    for (int place = 0; place < places; place++) {
      InstanceFileLine row = rows.get(place + 1);
      if (row.words().size() != 7 || row.integer(0, "CUST NO.", InstanceFileLine.LOAD) != place) {
        row.error(null, "needs 7 numbers, of which the first is " + place);
        continue;
      }
      instance.x()[place] = row.decimal(1, "XCOORD.", InstanceFileLine.COORDINATE);
      instance.y()[place] = row.decimal(2, "YCOORD.", InstanceFileLine.COORDINATE);
      instance.loads()[place] = row.integer(3, "DEMAND", InstanceFileLine.LOAD);
      instance.opens()[place] = row.decimal(4, "READY TIME", InstanceFileLine.TIME);
      var afterOpening = new NumberRange(instance.opens()[place], InstanceFileLine.TIME.max());
      instance.closes()[place] = row.decimal(5, "DUE DATE", afterOpening);
      instance.service()[place] =
          place == 0 ? 0 : row.decimal(6, "SERVICE TIME", InstanceFileLine.TIME);
    }
    return instance;
  }
}
