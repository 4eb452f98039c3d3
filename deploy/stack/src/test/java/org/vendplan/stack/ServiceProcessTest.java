package org.vendplan.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sleeping process plays the service, and another plays dev mode. */
class ServiceProcessTest {
  @TempDir Path home;
  private ServiceProcess service;
  private Process devMode;

  @BeforeEach
  void start() throws IOException {
    var sleep = new ProcessBuilder("sleep", "600");
    service =
        new ServiceProcess(
            "routing",
            Loopback.freePort(),
            home.resolve("routing.log"),
            home.resolve("routing.dev.pid"),
            new RestartableProcess(sleep));
    devMode = sleep.start();
  }

  @AfterEach
  void stop() {
    service.process().kill();
    devMode.destroyForcibly();
  }

  private boolean beginDevMode() throws IOException {
    Files.writeString(service.devPidFile(), devMode.pid() + "\n");
    return service.supervise();
  }

  @Test
  void aLiveServiceIsLeftAlone() throws IOException {
    long pid = service.status().pid();

    assertThat(service.supervise()).isFalse();
    assertThat(service.status().pid()).isEqualTo(pid);
  }

  @Test
  void aDeadServiceIsRestarted() throws IOException {
    service.process().kill();

    assertThat(service.supervise()).isTrue();
    assertThat(service.process().isAlive()).isTrue();
  }

  @Test
  void devModeTakesTheServicesPlace() throws IOException {
    assertThat(beginDevMode()).isTrue();

    assertThat(service.supervise()).as("a second round changes nothing").isFalse();
    assertThat(service.process().isAlive()).isFalse();
    assertThat(service.status().pid()).isEqualTo(devMode.pid());
  }

  @Test
  void theServiceReturnsWhenDevModeEnds() throws Exception {
    beginDevMode();
    devMode.destroyForcibly().waitFor();

    assertThat(service.supervise()).isTrue();
    assertThat(service.process().isAlive()).isTrue();
    assertThat(service.status().pid()).isEqualTo(service.process().pid());
    assertThat(service.devPidFile()).doesNotExist();
  }

  @Test
  void theServiceWaitsUntilDevModeHasFreedThePort() throws Exception {
    beginDevMode();
    devMode.destroyForcibly().waitFor();

    try (var lingering = new ServerSocket()) {
      lingering.bind(Loopback.address(service.port()));
      assertThat(service.supervise()).isFalse();
    }
    assertThat(service.supervise()).isTrue();
  }

  @Test
  void aServiceThatDiesWhileStartingNamesItsLog() {
    service.process().kill();

    assertThatThrownBy(service::awaitReady)
        .hasMessage("the routing service stopped; see " + home.resolve("routing.log"));
  }
}
