package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The short version of the crash benchmark, run from the package. */
class CrashIT {
  @Test
  void killingEveryProcessChangesNoByte() throws Exception {
    Tools.succeed("deploy/package", "--no-build");
    Shell.Result result =
        Tools.run(
            Map.of(
                "VENDPLAN_COMMAND", Tools.ROOT.resolve("target/vendplan/bin/vendplan").toString()),
            "deploy/benchmarks/crashes",
            "5",
            "1",
            "40");
    assertThat(result.status()).as(result.out()).isZero();
    assertThat(result.out())
        .contains(
            ": allocation",
            ": routing",
            ": simulation",
            ": kafka",
            ": postgres",
            "byte for byte the same");
  }
}
