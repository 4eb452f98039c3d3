package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.StackStatus;

/** The package's local stack, which all these cases share because a start takes so long. */
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class WholeStackIT {
  private static final String COMMAND = Tools.ROOT + "/target/vendplan/bin/vendplan";
  static Path clock;
  static StackStatus stack;
  private static Path home;

  @BeforeAll
  static void up(@TempDir Path folder) throws Exception {
    home = folder.resolve("home");
    clock = Files.writeString(folder.resolve("clock"), "2026-03-02T09:00:00Z");
    Tools.succeed("deploy/package", "--no-build");
    String greeting = packaged("up");
    stack = Json.read(packaged("status", "--json"), StackStatus.class);
    assertThat(greeting).endsWith(stack.url() + "\n");
  }

  @AfterAll
  static void down() throws Exception {
    packaged("down");
  }

  private static String packaged(String... arguments) throws Exception {
    return Tools.succeed(
        Map.of("VENDPLAN_HOME", home.toString(), "VENDPLAN_CLOCK_FILE", clock.toString()),
        Stream.concat(Stream.of(COMMAND), Stream.of(arguments)).toArray(String[]::new));
  }

  /** First, since it needs an empty stack. */
  @Nested
  @Order(1)
  class Console extends ConsoleCases {}

  @Nested
  @Order(2)
  class Simulation extends SimulationCases {}

  @Nested
  @Order(3)
  class Operation extends OperationCases {}

  /** The short version of the crash benchmark. Last, since it stops the stack. */
  @Nested
  @Order(4)
  class Crashes {
    @Test
    void killingEveryProcessChangesNoByte() throws Exception {
      assertThat(
              Tools.succeed(
                  Map.of("VENDPLAN_COMMAND", COMMAND, "CRASH_HOME", home.toString()),
                  "deploy/benchmarks/crashes",
                  "5",
                  "1",
                  "40"))
          .contains(
              ": allocation",
              ": routing",
              ": simulation",
              ": kafka",
              ": postgres",
              "byte for byte the same");
    }
  }
}
