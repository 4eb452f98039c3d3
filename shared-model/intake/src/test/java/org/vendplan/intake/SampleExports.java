package org.vendplan.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** One small log in each kind of container: 2 Water and 1 Nuts at Pier, on 14 and 15 May 2026. */
public final class SampleExports {
  public static final String CSV =
      "Date,Machine,Product,Qty\n2026-05-14,Pier,Water,2\n2026-05-15,Pier,Nuts,1\n";

  public static final String HTML =
      """
      <html><body><table>
      <tr><td colspan="4">Sales</td></tr>
      <tr><th>Date</th><th>Machine</th><th>Product</th><th>Qty</th></tr>
      <tr><td>2026-05-14<td rowspan="2"><b>Pier</b><td>Water&nbsp;<td>2
      <tr><td>2026-05-15<td>Nuts<td>1
      </table></body></html>
      """;

  public static final String EXCEL_XML =
      """
      <?xml version="1.0"?>
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Worksheet ss:Name="May"><Table>
      <Row><Cell><Data>Date</Data></Cell><Cell><Data>Machine</Data></Cell><Cell><Data>Product</Data></Cell><Cell><Data>Qty</Data></Cell></Row>
      <Row><Cell><Data ss:Type="DateTime">2026-05-14T00:00:00.000</Data></Cell><Cell ss:MergeDown="1"><Data>Pier</Data></Cell>
        <Cell><Data>Water</Data></Cell><Cell><Data ss:Type="Number">2</Data></Cell></Row>
      <Row><Cell><Data ss:Type="DateTime">2026-05-15T00:00:00.000</Data></Cell>
        <Cell ss:Index="3"><Data>Nuts</Data></Cell><Cell><Data ss:Type="Number">1</Data></Cell></Row>
      </Table></Worksheet></Workbook>
      """;

  public static final String OPEN_DOCUMENT =
      """
      <?xml version="1.0"?>
      <office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
        xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
      <office:body><office:spreadsheet><t:table t:name="May">
      <t:table-row><t:table-cell><x:p>Date</x:p></t:table-cell><t:table-cell><x:p>Machine</x:p></t:table-cell>
        <t:table-cell><x:p>Product</x:p></t:table-cell><t:table-cell><x:p>Qty</x:p></t:table-cell></t:table-row>
      <t:table-row><t:table-cell office:value-type="date" office:date-value="2026-05-14"><x:p>14.05.</x:p></t:table-cell>
        <t:table-cell t:number-rows-spanned="2"><x:p>Pier</x:p></t:table-cell><t:table-cell><x:p>Water</x:p></t:table-cell>
        <t:table-cell office:value-type="float" office:value="2"><x:p>2,00</x:p></t:table-cell></t:table-row>
      <t:table-row><t:table-cell office:value-type="date" office:date-value="2026-05-15"/><t:covered-table-cell/>
        <t:table-cell><x:p>Nuts</x:p></t:table-cell><t:table-cell office:value-type="float" office:value="1"/></t:table-row>
      <t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
      </t:table></office:spreadsheet></office:body></office:document-content>
      """;

  public static final String JSON =
      """
      {"page": 1, "data": [
        {"date": "2026-05-14", "machine": {"name": "Pier"}, "items": [{"product": "Water", "qty": 2}]},
        {"items": [{"qty": 1, "product": "Nuts"}], "machine": {"name": "Pier"}, "date": "2026-05-15"}]}
      """;

  public static final String JSON_LINES =
      """
      {"date": "2026-05-14", "machine": "Pier", "product": "Water", "qty": 2}
      {"date": "2026-05-15", "machine": "Pier", "product": "Nuts", "qty": 1, "note": null}
      """;

  private SampleExports() {}

  public static Map<String, byte[]> all() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    files.put("html", HTML.getBytes(UTF_8));
    files.put("html in UTF-16", HTML.getBytes(StandardCharsets.UTF_16));
    files.put("Excel's XML", EXCEL_XML.getBytes(UTF_8));
    files.put("flat ods", OPEN_DOCUMENT.getBytes(UTF_8));
    files.put(
        "ods",
        zip(
            Map.of(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                OPEN_DOCUMENT)));
    files.put("json", JSON.getBytes(UTF_8));
    files.put("json lines", JSON_LINES.getBytes(UTF_8));
    files.put(
        "zip",
        zip(Map.of("May/sales.csv", CSV, "__MACOSX/May/._sales.csv", "\0\5", "logo.png", "x")));
    files.put("gzip", gzip(CSV));
    files.put("xls", xls());
    return files;
  }

  public static byte[] zip(Map<String, String> files) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(out)) {
      for (var file : new TreeMap<>(files).entrySet()) {
        var entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2026, 5, 16, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  private static byte[] gzip(String text) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(out)) {
      gzip.write(text.getBytes(UTF_8));
    }
    return out.toByteArray();
  }

  private static byte[] xls() throws IOException {
    var out = new ByteArrayOutputStream();
    try (var book = new HSSFWorkbook()) {
      var dateStyle = book.createCellStyle();
      dateStyle.setDataFormat(book.createDataFormat().getFormat("m/d/yy"));
      var sheet = book.createSheet("May");
      for (String line : CSV.lines().toList()) {
        var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        String[] cells = line.split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          row.createCell(column).setCellValue(cells[column]);
        }
        if (row.getRowNum() > 0) {
          row.getCell(0).setCellValue(LocalDate.parse(cells[0]));
          row.getCell(0).setCellStyle(dateStyle);
          row.getCell(3).setCellValue(Integer.parseInt(cells[3]));
        }
      }
      book.write(out);
    }
    return out.toByteArray();
  }
}
