package org.vendplan.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.vendplan.stack.LocalStackHandle;
import org.vendplan.stack.StackHome;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stops the local stack. Its data stays.")
final class DownCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    boolean wasRunning = LocalStackHandle.stop(StackHome.fromEnvironment());
    Terminal.print(wasRunning ? "The local stack has stopped." : "The local stack is not running.");
    return 0;
  }
}
