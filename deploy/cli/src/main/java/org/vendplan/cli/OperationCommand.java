package org.vendplan.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.vendplan.domain.operation.OperationName;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on the operation which its first argument names. */
abstract class OperationCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description = "The operation.",
      showDefaultValue = Visibility.NEVER)
  private String name = "";

  @Mixin private ServerOption server;

  /** Refuses bad input before any service is started. */
  void checkInput() {}

  abstract void run(OperationClient operation) throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    OperationName.requireValid(name);
    checkInput();
    try (ServerConnection connection = server.connect()) {
      run(new OperationClient(connection.rest, name));
    }
    return 0;
  }
}
