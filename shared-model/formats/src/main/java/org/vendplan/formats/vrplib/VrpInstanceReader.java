package org.vendplan.formats.vrplib;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.FileContent;

/** Reads a VRPLIB or Solomon file, whichever it is. */
public final class VrpInstanceReader {
  static final int MOST_PLACES = 50_001;

  /** Time limits need a table of all pairs. */
  private static final int MOST_TIMED_STOPS = 5000;

  private static final int MOST_LINES = 5_000_000;

  private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}:\\x1a]+");

  private VrpInstanceReader() {}

  /** With {@code unrounded}, distances are exact, whatever the family's custom. */
  public static VrpInstance read(String name, FileContent content, boolean unrounded)
      throws IOException {
    InputProblems problems = new InputProblems();
    List<InstanceFileLine> lines = lines(name, content, problems);
    VrpInstance instance;
    if (lines.stream().anyMatch(line -> line.word(0).equals("DIMENSION"))) {
      instance =
          new VrplibParser(name, lines, problems)
              .instance(
                  unrounded
                      ? VrpInstance.DistanceRounding.NONE
                      : VrpInstance.DistanceRounding.NEAREST);
    } else if (lines.stream().anyMatch(line -> line.word(0).equals("VEHICLE"))) {
      instance =
          SolomonParser.read(
              name,
              lines,
              unrounded
                  ? VrpInstance.DistanceRounding.NONE
                  : VrpInstance.DistanceRounding.DOWN_TO_TENTHS,
              problems);
    } else {
      throw new BadInputException(
          InputProblem.in(
              name,
              "is neither a VRPLIB file, which has a DIMENSION, nor a Solomon file, which has a"
                  + " VEHICLE section"));
    }
    problems.throwIfErrors();
    checkSolvable(name, instance, problems);
    problems.throwIfErrors();
    return instance;
  }

  private static List<InstanceFileLine> lines(
      String name, FileContent content, InputProblems problems) {
    List<InstanceFileLine> lines = new ArrayList<>();
    try (BufferedReader in =
        new BufferedReader(EncodedText.decode(name, content, problems).reader())) {
      long row = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (++row > MOST_LINES) {
          throw new IOException("it has more than " + MOST_LINES + " lines");
        }
        List<String> words =
            GAP.splitAsStream(line.toUpperCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
        if (!words.isEmpty()) {
          lines.add(new InstanceFileLine(name, row, words, problems));
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          InputProblem.in(
              name,
              e instanceof NoSuchFileException
                  ? "there is no such file"
                  : "cannot be read: " + e.getMessage()));
    }
    return lines;
  }

  private static void checkSolvable(String name, VrpInstance instance, InputProblems problems) {
    if (instance.stopCount() > MOST_TIMED_STOPS
        && (instance.hasTimeLimits()
            || instance.rounding() == VrpInstance.DistanceRounding.DOWN_TO_TENTHS)) {
      problems.error(
          InputProblem.in(name, "has time limits and more than " + MOST_TIMED_STOPS + " stops"));
    }
    long total = 0;
    for (int stop = 1; stop <= instance.stopCount(); stop++) {
      total += instance.loads()[stop];
      double start =
          Math.max(instance.opens()[0] + instance.distance(0, stop), instance.opens()[stop]);
      if (instance.loads()[stop] > instance.capacity()) {
        problems.error(
            InputProblem.in(
                name,
                "customer "
                    + stop
                    + " needs "
                    + instance.loads()[stop]
                    + ", and a van holds "
                    + instance.capacity()));
      } else if (instance.table().length == 0
          && (start > instance.closes()[stop] + 1e-6
              || start + instance.service()[stop] + instance.distance(stop, 0)
                  > instance.closes()[0] + 1e-6)) {
        problems.error(
            InputProblem.in(
                name, "customer " + stop + " cannot be served in time, even by a van of its own"));
      }
    }
    if (total > Integer.MAX_VALUE) {
      problems.error(
          InputProblem.in(
              name,
              "the customers need more than " + Integer.MAX_VALUE + " in all; use a larger unit"));
    } else if (total > (long) instance.capacity() * instance.vans()) {
      problems.error(
          InputProblem.in(
              name,
              "the customers need "
                  + total
                  + ", and all vans together hold "
                  + (long) instance.capacity() * instance.vans()));
    }
  }
}
