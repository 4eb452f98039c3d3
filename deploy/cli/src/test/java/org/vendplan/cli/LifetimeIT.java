package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stack that a command started for itself goes with that command, however it ends. */
class LifetimeIT {
  @TempDir Path folder;
  private Shell shell;
  private Process command;
  private List<ProcessHandle> stack;

  /** Returns once the supervisor, its reaper, Kafka and the three services are processes. */
  private void startALongRun() throws Exception {
    command = shell.start("simulate net --policy yang --days 3000 --replications 1 --out out");
    await()
        .atMost(Duration.ofMinutes(3))
        .during(Duration.ofSeconds(2))
        .until(
            () ->
                command
                        .descendants()
                        .filter(
                            child -> child.info().commandLine().orElse("").contains("quarkus-run"))
                        .count()
                    == 3);
    ProcessHandle postgres =
        ProcessHandle.of(
                Long.parseLong(
                    shell.read("home/postgres/postmaster.pid").lines().findFirst().orElseThrow()))
            .orElseThrow();
    stack = Stream.concat(command.descendants(), Stream.of(postgres)).toList();
    assertThat(stack).as("supervisor, reaper, Kafka, three services and PostgreSQL").hasSize(7);
  }

  @AfterEach
  void down() throws Exception {
    command.destroyForcibly();
    shell.succeed("down");
  }

  /** Where nothing adopts orphans, one that has ended stays listed, without its command. */
  private void awaitNoProcess() {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () -> assertThat(stack).noneMatch(process -> process.info().command().isPresent()));
  }

  @Test
  void neitherAKilledSupervisorNorAKilledCommandLeavesAProcess() throws Exception {
    shell = new Shell(folder);
    shell.succeed("example net --machines 5");
    startALongRun();
    command.children().forEach(ProcessHandle::destroyForcibly);
    awaitNoProcess();
    assertThat(command.waitFor()).isEqualTo(1);

    startALongRun();
    await("the killed stack's data works again")
        .atMost(Duration.ofMinutes(4))
        .until(() -> shell.read("stderr").contains("Simulating"));
    command.destroyForcibly();
    awaitNoProcess();
  }
}
