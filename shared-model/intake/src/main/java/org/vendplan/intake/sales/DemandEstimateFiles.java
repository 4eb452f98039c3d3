package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.Substitution;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.value.NumberFormats;

/** Writes estimated profiles and substitution in the form of a network's files. */
public final class DemandEstimateFiles {
  private DemandEstimateFiles() {}

  /** Lines for settings.yaml. What the data do not show is a comment. */
  public static byte[] settings(DemandEstimate estimate) {
    Double giveUp = estimate.giveUp();
    String lines =
        profile("day_profile", estimate.dayProfile())
            + profile("week_profile", estimate.weekProfile())
            + (giveUp == null
                ? "# give_up: too few stock-outs are known\n"
                : "give_up: " + NumberFormats.fixed(giveUp, 3) + "\n");
    return lines.getBytes(UTF_8);
  }

  public static byte[] substitution(List<Substitution> rows) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var csv = new CsvOutput(out, "product,substitute,probability")) {
      rows.forEach(row -> csv.row(row.product(), row.substitute(), row.probability()));
    }
    return out.toByteArray();
  }

  private static String profile(String key, @Nullable List<Double> factors) {
    if (factors == null) {
      return "# " + key + ": the log shows no pattern\n";
    }
    return key
        + ": "
        + factors.stream().map(factor -> NumberFormats.fixed(factor, 4)).toList()
        + "\n";
  }
}
