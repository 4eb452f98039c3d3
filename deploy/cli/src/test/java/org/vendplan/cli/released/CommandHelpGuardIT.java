package org.vendplan.cli.released;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new option moves the columns and line breaks of a help page, so spacing is not compared. */
class CommandHelpGuardIT {
  /** Before an option, a parameter or a command. Their wrapped lines are indented further. */
  private static final String ENTRY_START = "\n(?=(?: {2}| {6})\\S|Commands:)";

  @Test
  void keepsEveryCommandOptionDefaultAndDescription(@TempDir Path folder) throws Exception {
    var command = new PackagedCommand(folder);
    String overview = command.succeed("--help");
    List<String> facts = new ArrayList<>(facts("vendplan", overview));
    for (String entry : overview.split("Commands:\n")[1].split(ENTRY_START)) {
      String name = entry.strip().split(" ")[0];
      facts.addAll(facts(name, command.succeed(name + " --help")));
    }

    ReleasedFacts.assertStillHold("help.txt", facts, fact -> fact.replace(" ", ""));
  }

  private static List<String> facts(String command, String help) {
    String[] usageAndRest = help.split("\n(?=\\S)", 2);
    List<String> usage = List.of(usageAndRest[0].split("\\s+"));
    String parameters = usage.stream().filter(word -> !isOption(word)).collect(joining(" "));
    return Stream.of(
            Stream.of(parameters),
            usage.stream().filter(CommandHelpGuardIT::isOption).map(option -> "Usage: " + option),
            Stream.of(usageAndRest[1].split(ENTRY_START)))
        .flatMap(entries -> entries)
        .map(entry -> command + ": " + entry.strip().replaceAll("\\s+", " "))
        .toList();
  }

  private static boolean isOption(String word) {
    return word.matches("[\\[(]*-.*");
  }
}
