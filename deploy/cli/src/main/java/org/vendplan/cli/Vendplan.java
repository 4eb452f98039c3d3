package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.formats.value.BadValueException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Exit status is 0, 2 for bad input or usage, and 1 for anything else. */
@Command(
    name = "vendplan",
    description = "Plans compartments, refills and routes for vending machines.",
    version = "vendplan 0.1.0",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      DemoCommand.class,
      ExampleCommand.class,
      CheckCommand.class,
      DemandCommand.class,
      DexCommand.class,
      SlotsCommand.class,
      PlanCommand.class,
      SimulateCommand.class,
      BacktestCommand.class,
      RouteCommand.class,
      StudyCommand.class,
      OperateCommand.class,
      RecordCommand.class,
      DispatchCommand.class,
      OrderCommand.class,
      LeftoversCommand.class,
      ProposalsCommand.class,
      MachinesCommand.class,
      LedgerCommand.class,
      CashCommand.class,
      CommissionsCommand.class,
      ChangesCommand.class,
      ExportCommand.class,
      UpCommand.class,
      StatusCommand.class,
      DownCommand.class
    })
final class Vendplan {
  private Vendplan() {}

  public static void main(String[] args) {
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    System.exit(run(Path.of(""), args));
  }

  /** Relative paths are within {@code folder}. */
  static int run(Path folder, String... args) {
    var command =
        new CommandLine(new Vendplan())
            .registerConverter(Path.class, folder::resolve)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(Vendplan::reportMisuse)
            .setExecutionExceptionHandler((failure, line, parsed) -> reportFailure(failure));
    if (args.length == 0) {
      command.usage(System.err);
      return 2;
    }
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      Terminal.error("out of memory; give Java more with JAVA_TOOL_OPTIONS=-Xmx8g");
      return 1;
    }
  }

  private static int reportMisuse(CommandLine.ParameterException e, String[] args) {
    Terminal.error(String.valueOf(e.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, System.err);
    Terminal.note("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  private static int reportFailure(Exception failure) {
    if (failure instanceof BadInputException bad) {
      Terminal.warnAll(bad.warnings());
      bad.problems().forEach(problem -> Terminal.error(problem.toString()));
      return 2;
    }
    if (failure instanceof BadValueException bad) {
      Terminal.error(bad.reason());
      return 2;
    }
    // A plain IOException carries a message that was written for the user.
    boolean explained = failure.getClass() == IOException.class && failure.getMessage() != null;
    if (!(failure instanceof CancellationException)) {
      Terminal.error(explained ? String.valueOf(failure.getMessage()) : failure.toString());
    }
    return 1;
  }
}
