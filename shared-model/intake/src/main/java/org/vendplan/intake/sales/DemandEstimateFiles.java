package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.Substitution;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.value.NumberFormats;

/** Writes estimated profiles and substitution in the form that a network takes. */
public final class DemandEstimateFiles {
  private DemandEstimateFiles() {}

  /** Lines for settings.yaml. What the data do not show is a comment. */
  public static byte[] settings(DemandEstimate estimate) {
    Double giveUp = estimate.giveUp();
    return (profile("day_profile", estimate.dayProfile())
            + profile("week_profile", estimate.weekProfile())
            + (giveUp == null
                ? "# give_up: too few stock-outs are known\n"
                : "give_up: " + NumberFormats.fixed(giveUp, 3) + "\n"))
        .getBytes(UTF_8);
  }

  public static byte[] substitution(List<Substitution> rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (CsvOutput csv = new CsvOutput(out, List.of("product", "substitute", "probability"))) {
      rows.forEach(row -> csv.row(row.product(), row.substitute(), row.probability()));
    }
    return out.toByteArray();
  }

  private static String profile(String key, @Nullable List<Double> factors) {
    return factors == null
        ? "# " + key + ": the log shows no pattern\n"
        : factors.stream()
            .map(factor -> NumberFormats.fixed(factor, 4))
            .collect(Collectors.joining(", ", key + ": [", "]\n"));
  }
}
