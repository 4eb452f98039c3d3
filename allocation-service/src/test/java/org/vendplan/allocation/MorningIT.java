package org.vendplan.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.OptionsOffered;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.plan.Policy;
import org.vendplan.stack.SingleServiceStack;

/** The allocation service alone. A morning has begun once it offers routing the due machines. */
class MorningIT {
  private static final LocalDate START = LocalDate.of(2026, 1, 5);

  private static SingleServiceStack stack;
  private static Path clock;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    clock = Files.writeString(home.resolve("clock"), "2026-01-05T05:00:00Z");
    stack =
        new SingleServiceStack(
            home.resolve("stack"),
            "allocation",
            Map.of("VENDPLAN_CLOCK_FILE", clock.toString(), "VENDPLAN_WAIT_FOR_PLAN", "2s"));
  }

  @AfterAll
  static void stop() throws Exception {
    stack.close();
  }

  private static OperationUnderTest operate(String name) throws IOException {
    Files.writeString(clock, "2026-01-05T05:00:00Z", StandardOpenOption.WRITE);
    var operation = new OperationUnderTest(stack.url(), name);
    operation.operate(
        new NetworkFixture().product("cola", 2, 1).machine("M", 1, 0, 1, 10, 4).network(), START);
    operation.settle();
    return operation;
  }

  private static RealDay morningOf(OperationUnderTest operation) throws IOException {
    Files.writeString(clock, "2026-01-05T07:30:00Z", StandardOpenOption.WRITE);
    return stack
        .awaitEvent(MachinesDue.class, due -> due.trial().run().equals("real:" + operation.name()))
        .realDay()
        .orElseThrow();
  }

  /** Without routing, a plan of the policy profit is never finished. */
  @Test
  void itBeginsUnderTheOldPlanWhileTheNewOneIsHeldUp() throws Exception {
    OperationUnderTest operation = operate("north");
    operation.api().body(Map.of("policy", "profit")).put().then().statusCode(200);
    stack.awaitEvent(OptionsOffered.class, offer -> true);

    assertThat(morningOf(operation).policy()).isEqualTo(Policy.YANG);
  }

  /** The locks keep every thread of the inbox on a simulated day. */
  @Test
  void itOvertakesTheSimulatedDaysOnItsPartition() throws Exception {
    OperationUnderTest operation = operate("south");
    String network = operation.settle().network();
    try (Connection database = stack.database("allocation");
        Statement sql = database.createStatement()) {
      database.setAutoCommit(false);
      sql.execute("lock schedule, backlog");
      IntStream.rangeClosed(1, 40)
          .forEach(
              replication ->
                  stack.send(
                      new DayBegan(
                          new Trial("run", network, Policy.YANG, replication, "D"),
                          1,
                          List.of(),
                          Map.of())));

      assertThat(morningOf(operation).issued()).isTrue();
    }
  }
}
