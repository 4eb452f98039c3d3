package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.LocalStackHandle;
import org.vendplan.stack.StackHome;
import org.vendplan.stack.StackStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Says whether the local stack is running, and where.")
final class StatusCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    StackHome home = StackHome.fromEnvironment();
    StackStatus status = LocalStackHandle.status(home);
    if (json) {
      Terminal.result(Json.write(status));
    } else if (status.url() == null) {
      Terminal.result("The local stack is not running.");
    } else {
      Terminal.result(
          "The local stack is running at " + status.url() + ", with Kafka at " + status.kafka());
      Terminal.table(
          status.services().stream()
              .map(
                  service ->
                      List.of(
                          service.name(),
                          service.ready() ? "ready" : "not ready",
                          "pid " + service.pid(),
                          service.url()))
              .toList());
      Terminal.result("Logs: " + home.logs());
    }
    return 0;
  }
}
