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
    String url = status.url();
    if (json) {
      Terminal.print(Json.write(status));
    } else if (url == null) {
      Terminal.print("The local stack is not running.");
    } else {
      Terminal.print("The local stack is running at " + url + ", with Kafka at " + status.kafka());
      Terminal.printTable(status.services().stream().map(StatusCommand::row).toList());
      Terminal.print("Logs: " + home.logs());
    }
    return 0;
  }

  private static List<String> row(StackStatus.ServiceStatus service) {
    String state = service.ready() ? "ready" : "not ready";
    return List.of(service.name(), state, "pid " + service.pid(), service.url());
  }
}
