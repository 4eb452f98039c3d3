package org.vendplan.domain.operation;

import java.util.regex.Pattern;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;

/** The rule for an operation's name, which must be safe in URLs and Kafka keys. */
public final class OperationName {
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]{0,63}");

  private OperationName() {}

  public static boolean isValid(String name) {
    return PLAIN.matcher(name).matches();
  }

  public static String requireValid(String name) {
    if (!isValid(name)) {
      throw new BadInputException(
          InputProblem.of(
              "an operation's name has up to 64 letters, digits, spaces, dots, hyphens and"
                  + " underscores, and begins with a letter or digit"));
    }
    return name;
  }
}
