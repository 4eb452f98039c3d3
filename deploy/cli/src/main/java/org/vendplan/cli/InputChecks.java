package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.RequestChecks;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.network.NetworkReader;

/** Checks a command's input here, so that bad input is refused before any service starts. */
final class InputChecks {
  private InputChecks() {}

  static Network network(Path path, List<Policy> policies) throws IOException {
    NetworkReader.CheckedNetwork checked = NetworkReader.read(path);
    Terminal.warn(checked.warnings());
    policies.forEach(policy -> policy.checkNetwork(checked.network()));
    return checked.network();
  }

  static List<Policy> policies(@Nullable List<String> names) {
    InputProblems problems = new InputProblems();
    List<Policy> policies = RequestChecks.policies(names, problems);
    problems.throwIfErrors();
    return policies;
  }

  static void within(String option, double value, NumberRange range) {
    try {
      range.check(NumberFormats.plain(value), value);
    } catch (BadValueException bad) {
      throw new BadInputException(InputProblem.of(option + ": " + bad.reason()));
    }
  }
}
