package org.vendplan.cli.wholestack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.cli.support.ExternalTools;

/** Runs this package's cases on one stack, because a start takes so long. */
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class WholeStackIT {
  static SharedStack stack;

  @BeforeAll
  static void up(@TempDir Path folder) throws Exception {
    stack = new SharedStack(folder);
  }

  @AfterAll
  static void down() throws Exception {
    stack.down();
  }

  @Test
  void upPrintsTheStacksAddress() {
    assertThat(stack.greeting).endsWith(stack.url() + "\n");
  }

  /** First, since it needs an empty stack. */
  @Nested
  @Order(1)
  class ConsoleExample extends ConsoleExampleSteps {}

  @Nested
  @Order(2)
  class ConsoleUpload extends ConsoleUploadSteps {}

  @Nested
  @Order(3)
  class ConsoleHttp extends ConsoleHttpCases {}

  @Nested
  @Order(4)
  class Simulation extends SimulationCases {}

  @Nested
  @Order(5)
  class OddNetwork extends OddNetworkCases {}

  /** After the console's cases, since it moves the clock on. */
  @Nested
  @Order(6)
  class DailyOperation extends OperationChangeSteps {}

  @Nested
  @Order(7)
  class Office extends OfficeCases {}

  @Nested
  @Order(8)
  class SlotsTotesAndCash extends SlotOperationSteps {}

  /** The short version of the crash benchmark. Last, since it stops the stack. */
  @Nested
  @Order(9)
  class Crashes {
    @Test
    void killingEveryProcessChangesNoByte() throws Exception {
      Map<String, String> environment =
          Map.of("VENDPLAN_COMMAND", SharedStack.LAUNCHER, "CRASH_HOME", stack.home.toString());
      String kills = "5";
      String seed = "1";
      String days = "60";

      assertThat(ExternalTools.succeed(environment, "deploy/benchmarks/crashes", kills, seed, days))
          .contains(": allocation", ": routing", ": simulation", ": kafka", ": postgres")
          .contains("byte for byte the same");
    }
  }
}
