package org.vendplan.formats.container;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.file.SizeLimitedZip;

/** An xlsx workbook within the input limits. Its sheets stream from the disk. */
final class XlsxWorkbook {
  private static final String RELATIONS = "xl/_rels/workbook.xml.rels";
  private static final Pattern RANGE = Pattern.compile("[A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7}");
  private static final int MAX_MERGED_RANGES = 1_000_000;

  private XlsxWorkbook() {}

  static List<Sheet> sheetsOf(FileContent content, SizeLimitedZip zip) throws IOException {
    Map<String, FileContent> parts = zip.entries();
    Map<String, List<MergedCells.Range>> mergedByPart = new HashMap<>();
    boolean isoDates = false;
    for (Map.Entry<String, FileContent> part : parts.entrySet()) {
      var scan = XlsxPartPrescan.of(part.getKey(), part.getValue());
      isoDates |= scan.hasIsoDates();
      if (scan.hasMergedCells()) {
        mergedByPart.put(part.getKey(), mergedRanges(part.getValue()));
      }
    }
    FileContent readable = isoDates ? new IsoDatesAsText(content) : content;
    Map<String, String> partById =
        mergedByPart.isEmpty() || !parts.containsKey(RELATIONS)
            ? Map.of()
            : partsById(parts.get(RELATIONS));
    List<Sheet> sheets = new ArrayList<>();
    try (ReadableWorkbook book = content.onDisk(XlsxWorkbook::open)) {
      for (var sheet : book.getSheets().toList()) {
        int index = sheet.getIndex();
        RowCursor.Opener rows = () -> new XlsxWorksheet(readable.onDisk(XlsxWorkbook::open), index);
        var merged =
            mergedByPart.getOrDefault(
                partById.getOrDefault(String.valueOf(sheet.getId()), ""), List.of());
        boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
        sheets.add(
            new Sheet(String.valueOf(sheet.getName()), hidden, MergedCells.applyTo(rows, merged)));
      }
    }
    return sheets;
  }

  static IOException damaged(Exception cause) {
    return new IOException("the workbook is damaged; save it again as xlsx or CSV", cause);
  }

  private static ReadableWorkbook open(Path file) throws IOException {
    try {
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /** They stand after the rows, and the library passes them over. */
  private static List<MergedCells.Range> mergedRanges(FileContent sheet) throws IOException {
    List<MergedCells.Range> ranges = new ArrayList<>();
    try (var xml = new XmlEvents(sheet)) {
      while (xml.nextStart("mergeCell", "")) {
        if (RANGE.matcher(xml.attribute("ref")).matches()) {
          var range = CellRangeAddress.valueOf(xml.attribute("ref"));
          ranges.add(
              new MergedCells.Range(
                  range.getFirstColumn(), range.getFirstRow() + 1L, range.getLastRow() + 1L));
          InputLimits.checkCount(ranges.size(), MAX_MERGED_RANGES, "a sheet", "merged cells");
        }
      }
    } catch (IllegalArgumentException e) {
      throw damaged(e);
    }
    return ranges;
  }

  private static Map<String, String> partsById(FileContent relations) throws IOException {
    Map<String, String> parts = new HashMap<>();
    try (var xml = new XmlEvents(relations)) {
      while (xml.nextStart("Relationship", "")) {
        String target = xml.attribute("Target");
        parts.put(
            xml.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
      }
    }
    return parts;
  }
}
