package org.vendplan.cli.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vendplan.cli.support.ExternalTools;

/** Runs the benchmarks that take something away from a stack of their own. */
class OutagesIT {
  private static String succeed(String... benchmark) throws Exception {
    return ExternalTools.succeed(
        Map.of(
            "VENDPLAN_COMMAND",
            ExternalTools.packagedCommand(),
            "JAVA_HOME",
            System.getProperty("java.home")),
        benchmark);
  }

  private static void needANamespace(String kind) throws Exception {
    ExternalTools.need("unshare");
    ExternalTools.need(
        ExternalTools.run(Map.of(), "unshare", kind, "true").status() == 0,
        "only root may make a namespace");
  }

  @BeforeEach
  void needCurl() {
    ExternalTools.need("curl");
    ExternalTools.need(System.getProperty("os.name").equals("Linux"), "the benchmarks need Linux");
  }

  @Test
  void aReplicaTheDatabaseAndTheBrokerAreEachCutOffWithoutAReset() throws Exception {
    Stream.of("nft", "ip", "psql", "setpriv").forEach(ExternalTools::need);
    needANamespace("--net");

    assertThat(succeed("deploy/benchmarks/partitions"))
        .contains("Each morning was issued once, and the ledger is right.");
  }

  @Test
  void aFullDiskIsNamedAndTheStackCarriesOnOnceItIsFreed() throws Exception {
    needANamespace("--mount");

    assertThat(succeed("deploy/benchmarks/full-disk"))
        .contains("No space left", "carried on by itself");
  }

  @Test
  void killsChangeNothingInARunningOperation() throws Exception {
    assertThat(succeed("deploy/benchmarks/crashes-in-operation", "5", "1", "4"))
        .contains("byte for byte the same");
  }
}
