package org.vendplan.intake.dex;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;

/** A file of one or more DEX/UCS (EVA-DTS) audits. */
public final class DexFileReader {
  private static final int MOST_MEGABYTES = 8;
  private static final int SAMPLE_BYTES = 16 << 10;
  private static final Set<String> CONTENT = Set.of("ID1", "VA1", "PA1", "PA7", "LA1");

  private DexFileReader() {}

  /** Whether it begins like an audit. A table may hold one cell that does, so two are asked for. */
  public static boolean isAudit(FileContent content) throws IOException {
    try (InputStream in = content.open()) {
      return DexSegmentSplitter.in(in.readNBytes(SAMPLE_BYTES)).stream()
              .map(DexSegment::id)
              .filter(id -> CONTENT.contains(id) || Set.of("DXS", "ST", "ID4", "PA2").contains(id))
              .distinct()
              .count()
          >= 2;
    }
  }

  /** The audits in the file's order. Empty after an error; damage only gives warnings. */
  public static List<DexAudit> read(String name, FileContent content, InputProblems problems) {
    byte[] bytes;
    try (InputStream in = content.open()) {
      bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
    } catch (IOException e) {
      problems.error(
          InputProblem.in(
              name,
              "cannot be read: "
                  + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage())));
      return List.of();
    }
    if (bytes.length > MOST_MEGABYTES << 20) {
      problems.error(
          InputProblem.in(
              name, "is larger than " + MOST_MEGABYTES + " MB, the limit for a file of audits"));
      return List.of();
    }
    List<List<DexSegment>> reads = split(DexSegmentSplitter.in(bytes));
    if (reads.isEmpty()) {
      problems.error(
          InputProblem.in(
              name,
              bytes.length == 0
                  ? "is empty"
                  : "is not a DEX audit: it has no ID1, VA1 or PA1 segment"));
    }
    return reads.stream()
        .map(segments -> new DexAuditParser(name, segments, reads.size() > 1, problems).read())
        .toList();
  }

  /** An audit begins at DXS, or at ST once there is content, and ends at DXE. */
  private static List<List<DexSegment>> split(List<DexSegment> segments) {
    List<List<DexSegment>> reads = new ArrayList<>();
    int from = 0;
    boolean content = false;
    boolean ended = false;
    for (int i = 0; i < segments.size(); i++) {
      String id = segments.get(i).id();
      if (ended || id.equals("DXS") || (content && id.equals("ST"))) {
        if (content) {
          reads.add(segments.subList(from, i));
        }
        from = i;
        content = false;
      }
      content |= CONTENT.contains(id);
      ended = id.equals("DXE");
    }
    if (content) {
      reads.add(segments.subList(from, segments.size()));
    }
    return reads;
  }
}
