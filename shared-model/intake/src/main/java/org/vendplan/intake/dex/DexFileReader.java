package org.vendplan.intake.dex;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileProblems;

/** Reads a file of one or more DEX/UCS (EVA-DTS) audits. */
public final class DexFileReader {
  private static final int MAX_MEGABYTES = 8;
  private static final int SAMPLE_BYTES = 16 << 10;
  private static final Set<String> DATA_SEGMENTS = Set.of("ID1", "VA1", "PA1", "PA7", "LA1");
  private static final Set<String> OTHER_USUAL_SEGMENTS = Set.of("DXS", "ST", "ID4", "PA2");

  private DexFileReader() {}

  /** Whether it begins with two kinds of segment. One could be a table's cell by chance. */
  public static boolean isAudit(FileContent content) throws IOException {
    List<DexSegment> start = DexSegmentSplitter.split(content.firstBytes(SAMPLE_BYTES));
    var ids = start.stream().map(DexSegment::id).distinct();
    return ids.filter(id -> DATA_SEGMENTS.contains(id) || OTHER_USUAL_SEGMENTS.contains(id)).count()
        >= 2;
  }

  /** The audits in the file's order. Empty after an error; damage only gives warnings. */
  public static List<DexAudit> read(String name, FileContent content, InputProblems allProblems) {
    var problems = new FileProblems(name, allProblems);
    byte[] bytes;
    try {
      bytes = content.firstBytes((MAX_MEGABYTES << 20) + 1);
    } catch (IOException e) {
      String why = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      problems.error("cannot be read: " + why);
      return List.of();
    }
    if (bytes.length > MAX_MEGABYTES << 20) {
      problems.error("is larger than " + MAX_MEGABYTES + " MB, the limit for a file of audits");
      return List.of();
    }
    List<List<DexSegment>> audits = groupByAudit(DexSegmentSplitter.split(bytes));
    if (bytes.length == 0) {
      problems.error("is empty");
    } else if (audits.isEmpty()) {
      problems.error("is not a DEX audit: it has no ID1, VA1 or PA1 segment");
    }
    return audits.stream()
        .map(segments -> new DexAuditParser(segments, audits.size() > 1, problems).parse())
        .toList();
  }

  /** An audit begins at DXS, or at an ST that follows data, and ends at DXE. */
  private static List<List<DexSegment>> groupByAudit(List<DexSegment> segments) {
    List<List<DexSegment>> audits = new ArrayList<>();
    int from = 0;
    boolean hasData = false;
    boolean ended = false;
    for (int i = 0; i < segments.size(); i++) {
      String id = segments.get(i).id();
      if (ended || id.equals("DXS") || (hasData && id.equals("ST"))) {
        if (hasData) {
          audits.add(segments.subList(from, i));
        }
        from = i;
        hasData = false;
      }
      hasData |= DATA_SEGMENTS.contains(id);
      ended = id.equals("DXE");
    }
    if (hasData) {
      audits.add(segments.subList(from, segments.size()));
    }
    return audits;
  }
}
