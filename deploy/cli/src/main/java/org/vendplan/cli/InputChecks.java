package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.vendplan.domain.api.RequestChecks;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.network.NetworkReader;

/** Checks a command's input locally, so that bad input is refused before any service starts. */
final class InputChecks {
  private InputChecks() {}

  /** Prints the network's warnings, and refuses it if one of the policies cannot plan it. */
  static Network readNetwork(Path path, List<Policy> policies) throws IOException {
    return accept(NetworkReader.read(path), policies);
  }

  static Network accept(NetworkReader.CheckedNetwork checked, List<Policy> policies) {
    Terminal.noteAll(checked.notes());
    Terminal.warnAll(checked.warningsOn(LocalDate.now(ZoneOffset.UTC)));
    policies.forEach(policy -> policy.checkNetwork(checked.network()));
    return checked.network();
  }

  static void warnOfUnknownLayouts(Network network) {
    List<String> unknown = network.machinesWithoutLayout();
    if (!unknown.isEmpty()) {
      Terminal.warn(
          "nothing tells today's layout of "
              + FigureFormats.count(unknown.size(), "machine")
              + ", so plans choose one freely;"
              + " add slots.csv, or export the sales with their slots: "
              + FigureFormats.firstNames(unknown));
    }
  }

  static List<Policy> parsePolicies(List<String> names) {
    var problems = new InputProblems();
    List<Policy> policies = RequestChecks.policies(names, problems);
    problems.throwIfErrors();
    return policies;
  }

  static void requireWithin(String option, double value, NumberRange range) {
    try {
      range.check(NumberFormats.plain(value), value);
    } catch (BadValueException bad) {
      throw badInput(option + ": " + bad.reason());
    }
  }

  static void requireFile(Path path) {
    if (!Files.isRegularFile(path)) {
      String cause = Files.isDirectory(path) ? "is a folder, not a file" : "there is no such file";
      throw badFile(path.toString(), cause);
    }
  }

  static BadInputException badInput(String cause) {
    return new BadInputException(InputProblem.of(cause));
  }

  static BadInputException badFile(String file, String cause) {
    return new BadInputException(InputProblem.in(file, cause));
  }
}
