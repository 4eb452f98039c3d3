package org.vendplan.cli;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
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

  ServerConnection connect() throws IOException, InterruptedException {
    if (server != null) {
      if (server.getHost() == null
          || !List.of("http", "https").contains(String.valueOf(server.getScheme()))) {
        throw new BadInputException(
            InputProblem.of(
                "--server needs an address such as http://127.0.0.1:8080, not '" + server + "'"));
      }
      return new ServerConnection(server.toString().replaceFirst("/+$", ""), null);
    }
    LocalStackHandle stack = new LocalStackHandle(StackHome.fromEnvironment());
    try {
      return new ServerConnection(Checkout.start(stack), stack);
    } catch (IOException | InterruptedException | RuntimeException e) {
      stack.close();
      throw e;
    }
  }
}
