package org.vendplan.formats.vrplib;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.FileProblems;

/** Reads a vehicle routing instance from a VRPLIB or Solomon file, whichever it is. */
public final class VrpInstanceReader {
  /** An instance with time limits needs a table of all pairs of stops. */
  private static final int MAX_TIMED_STOPS = 5000;

  private static final int MAX_LINES = 5_000_000;
  private static final double TIME_TOLERANCE = 1e-6;
  private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}:\\x1a]+");

  private VrpInstanceReader() {}

  /** With {@code unrounded}, distances are exact, and not rounded as is usual for the format. */
  public static VrpInstance read(String name, FileContent content, boolean unrounded)
      throws IOException {
    var problems = new FileProblems(name, new InputProblems());
    List<InstanceFileLine> lines = readLines(content, problems);
    VrpInstance instance;
    if (lines.stream().anyMatch(line -> line.word(0).equals("DIMENSION"))) {
      var rounding =
          unrounded ? VrpInstance.DistanceRounding.NONE : VrpInstance.DistanceRounding.NEAREST;
      instance = new VrplibParser(lines, problems).parse(rounding);
    } else if (lines.stream().anyMatch(line -> line.word(0).equals("VEHICLE"))) {
      var rounding =
          unrounded
              ? VrpInstance.DistanceRounding.NONE
              : VrpInstance.DistanceRounding.DOWN_TO_TENTHS;
      instance = SolomonParser.parse(lines, rounding, problems);
    } else {
      throw problems.refusal(
          "is neither a VRPLIB file, which has a DIMENSION, nor a Solomon file, which has a"
              + " VEHICLE section");
    }
    problems.all().throwIfErrors();
    checkSolvable(instance, problems);
    problems.all().throwIfErrors();
    return instance;
  }

  private static List<InstanceFileLine> readLines(FileContent content, FileProblems problems) {
    List<InstanceFileLine> lines = new ArrayList<>();
    var notation = new FileNotation();
    try (var in = new BufferedReader(EncodedText.detect(content, notation, problems).reader())) {
      long row = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (++row > MAX_LINES) {
          throw new IOException("it has more than " + MAX_LINES + " lines");
        }
        String upperCase = line.toUpperCase(Locale.ROOT);
        List<String> words = GAP.splitAsStream(upperCase).filter(word -> !word.isEmpty()).toList();
        if (!words.isEmpty()) {
          lines.add(new InstanceFileLine(row, words, problems));
        }
      }
    } catch (NoSuchFileException e) {
      throw problems.refusal("there is no such file");
    } catch (IOException e) {
      throw problems.refusal("cannot be read: " + e.getMessage());
    }
    return lines;
  }

  private static void checkSolvable(VrpInstance instance, FileProblems problems) {
    if (instance.stopCount() > MAX_TIMED_STOPS
        && (instance.hasTimeLimits()
            || instance.rounding() == VrpInstance.DistanceRounding.DOWN_TO_TENTHS)) {
      problems.error("has time limits and more than " + MAX_TIMED_STOPS + " stops");
    }
    int capacity = instance.capacity();
    long total = 0;
    for (int stop = 1; stop <= instance.stopCount(); stop++) {
      int load = instance.loads()[stop];
      total += load;
      if (load > capacity) {
        problems.error("customer " + stop + " needs " + load + ", and a van holds " + capacity);
      } else if (instance.table().length == 0 && isLateEvenAlone(instance, stop)) {
        problems.error("customer " + stop + " cannot be served in time, even by a van of its own");
      }
    }
    long room = (long) capacity * instance.vans();
    if (total > Integer.MAX_VALUE) {
      problems.error(
          "the customers need more than " + Integer.MAX_VALUE + " in all; use a larger unit");
    } else if (total > room) {
      problems.error("the customers need " + total + ", and all vans together hold " + room);
    }
  }

  private static boolean isLateEvenAlone(VrpInstance instance, int stop) {
    double arrival = instance.opens()[0] + instance.distance(0, stop);
    double start = Math.max(arrival, instance.opens()[stop]);
    double home = start + instance.service()[stop] + instance.distance(stop, 0);
    return start > instance.closes()[stop] + TIME_TOLERANCE
        || home > instance.closes()[0] + TIME_TOLERANCE;
  }
}
