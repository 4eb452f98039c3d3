package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.job.Requests;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.network.NetworkReader;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Decimals;
import org.vendplan.formats.table.Range;

/** Checks a command's input here, so that bad input is refused before any service starts. */
final class Inputs {
  private Inputs() {}

  static Network network(Path path, List<Policy> policies) throws IOException {
    NetworkReader.Checked checked = NetworkReader.read(path);
    Terminal.warn(checked.warnings());
    policies.forEach(policy -> policy.check(checked.network()));
    return checked.network();
  }

  static List<Policy> policies(@Nullable List<String> names) {
    Problems problems = new Problems();
    List<Policy> policies = Requests.policies(names, problems);
    problems.refuseIfAny();
    return policies;
  }

  static void within(String option, double value, Range range) {
    try {
      range.check(Decimals.plain(value), value);
    } catch (BadValueException bad) {
      throw new BadInputException(Problem.of(option + ": " + bad.reason()));
    }
  }
}
