package org.vendplan.cli;

import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.vendplan.stack.LocalStackHandle;
import org.vendplan.stack.StackHome;
import picocli.CommandLine.Option;

/** The option of every command that needs the services. */
final class ServerOption {
  @Option(
      names = "--server",
      paramLabel = "URL",
      description =
          "The services' address. Without it the local stack is used, and started if need be.")
  private @Nullable URI server;

  static void announceStart() {
    Terminal.note("Starting Kafka, PostgreSQL and the services...");
  }

  ServerConnection connect() throws IOException, InterruptedException {
    if (server != null) {
      if (server.getHost() == null || !String.valueOf(server.getScheme()).matches("https?")) {
        throw InputChecks.badInput(
            "--server needs an address such as http://127.0.0.1:8080, not '" + server + "'");
      }
      return new ServerConnection(server.toString().replaceFirst("/+$", ""), null);
    }
    var stack = new LocalStackHandle(StackHome.fromEnvironment());
    try {
      return new ServerConnection(stack.start(ServerOption::announceStart), stack);
    } catch (IOException | InterruptedException | RuntimeException e) {
      stack.close();
      throw e;
    }
  }
}
