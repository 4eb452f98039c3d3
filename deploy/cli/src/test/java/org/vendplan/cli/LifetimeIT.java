package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.cli.support.CommandShell;

/** A stack that a command started for itself ends with that command, however the command ends. */
class LifetimeIT {
  private CommandShell shell;
  private Process command;
  private List<ProcessHandle> stack;

  @BeforeEach
  void startALongRunAndWaitUntilItPlans(@TempDir Path folder) throws Exception {
    shell = new CommandShell(folder);
    shell.succeed("example net --machines 5");
    command = shell.start("simulate net --policy yang --days 3000 --replications 50 --out out");
    await().atMost(Duration.ofMinutes(4)).until(() -> shell.read("stderr").contains("Planning"));

    String postgresPid = shell.read("home/postgres/postmaster.pid").split("\n")[0];
    ProcessHandle postgres = ProcessHandle.of(Long.parseLong(postgresPid)).orElseThrow();
    stack = Stream.concat(command.descendants(), Stream.of(postgres)).toList();
    assertThat(stack).as("supervisor, reaper, Kafka, three services and PostgreSQL").hasSize(7);
  }

  @AfterEach
  void down() throws Exception {
    command.destroyForcibly();
    shell.succeed("down");
  }

  @Test
  void aKilledCommandLeavesNoProcess() {
    command.destroyForcibly();

    awaitNoProcess();
  }

  @Test
  void aKilledSupervisorLeavesNoProcessAndItsDataOpensAgain() throws Exception {
    command.children().forEach(ProcessHandle::destroyForcibly);

    awaitNoProcess();
    assertThat(command.waitFor()).isEqualTo(1);
    assertThat(shell.succeed("plan net --policy yang --out out").out()).contains("plan.csv");
  }

  /** Where nothing adopts orphans, one that has ended stays listed, without its command. */
  private void awaitNoProcess() {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () -> assertThat(stack).noneMatch(process -> process.info().command().isPresent()));
  }
}
