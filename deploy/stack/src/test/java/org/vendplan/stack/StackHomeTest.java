package org.vendplan.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackHomeTest {
  @TempDir Path folder;

  @Test
  void onlyTheOwnerCanReadTheHomeAndItsFiles() throws IOException {
    var home = new StackHome(folder.resolve("home"));

    home.create();
    home.write(home.file("password"), "secret");

    assertThat(Files.getPosixFilePermissions(home.folder()))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThat(Files.getPosixFilePermissions(home.file("password")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void theGatewayKeepsTheLastStartsPort() throws IOException {
    int last;
    try (var socket = new ServerSocket()) {
      socket.bind(Loopback.address(0));
      last = socket.getLocalPort();
    }
    Files.writeString(folder.resolve("port"), String.valueOf(last));

    assertThat(new StackHome(folder).gatewayPort()).isEqualTo(last);
  }

  @Test
  void theGatewayMovesIfItsPortIsTaken() throws IOException {
    try (var taken = new ServerSocket()) {
      taken.bind(Loopback.address(0));
      Files.writeString(folder.resolve("port"), String.valueOf(taken.getLocalPort()));

      int port = new StackHome(folder).gatewayPort();

      assertThat(port).isNotEqualTo(taken.getLocalPort());
      assertThat(folder.resolve("port")).hasContent(String.valueOf(port));
    }
  }
}
