package org.vendplan.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.vendplan.stack.LocalStackHandle;
import org.vendplan.stack.StackHome;
import picocli.CommandLine.Command;

@Command(
    name = "up",
    description = "Starts the local stack in the background, and returns when it is ready.")
final class UpCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException, InterruptedException {
    try (var stack = new LocalStackHandle(StackHome.fromEnvironment())) {
      String url = stack.start(ServerOption::announceStart);
      stack.keepRunning();
      Terminal.print("The local stack is running at " + url);
    }
    return 0;
  }
}
