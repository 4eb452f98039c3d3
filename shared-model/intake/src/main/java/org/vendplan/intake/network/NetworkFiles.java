package org.vendplan.intake.network;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.SizeLimitedZip;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.table.XlsxWorkbook;
import org.vendplan.formats.value.NameNormalizer;

/** The files of a network, from a folder, a zip of it, or a workbook with a sheet for each. */
public final class NetworkFiles implements Closeable {
  public static final List<String> TABLES =
      List.of(
          "machines",
          "depots",
          "products",
          "demand",
          "sales",
          "stock",
          "visits",
          "stockouts",
          "substitution",
          "vehicles",
          "travel",
          "planogram",
          "selections");
  private static final String SETTINGS = "settings";
  private static final Pattern FILE =
      Pattern.compile("(?i)([^.~].*)\\.(csv|tsv|txt|xlsx|yaml|yml)");

  private final Map<String, Entry> entries = new TreeMap<>();
  private final InputProblems problems;
  private FileNotation notation = new FileNotation();
  private @Nullable SizeLimitedZip archive;
  private @Nullable Path workbook;

  /** A file, or a workbook's sheet. */
  record Entry(String name, FileContent content, TableSource.@Nullable Dialect worksheet) {}

  private NetworkFiles(InputProblems problems) {
    this.problems = problems;
  }

  public static NetworkFiles open(Path path, InputProblems problems) throws IOException {
    NetworkFiles files = new NetworkFiles(problems);
    try {
      if (Files.isDirectory(path)) {
        files.addFolder(path);
      } else if (!Files.exists(path)) {
        throw new IOException("there is no such folder or file");
      } else if (FileContent.of(path).isZip()) {
        files.addArchive(path);
      } else {
        throw new IOException("a network is a folder, a zip of it, or an xlsx workbook");
      }
      return files;
    } catch (IOException e) {
      files.close();
      throw new BadInputException(
          InputProblem.in(
              String.valueOf(path.getFileName()),
              e instanceof ZipException
                  ? "the zip is damaged: " + e.getMessage()
                  : String.valueOf(e.getMessage())));
    }
  }

  /** Writes the files that matter as one zip or workbook, for the way to a service. */
  public void pack(OutputStream out) throws IOException {
    if (workbook != null) {
      Files.copy(workbook, out);
      return;
    }
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    for (Entry entry : entries.values()) {
      zip.putNextEntry(new ZipEntry(entry.name()));
      try (InputStream in = entry.content().open()) {
        in.transferTo(zip);
      }
    }
    zip.finish();
  }

  /** How the tables are written, as far as the settings say. */
  void use(FileNotation given) {
    notation = given;
  }

  boolean has(String table) {
    return entries.containsKey(table);
  }

  Optional<Entry> settings() {
    return Optional.ofNullable(entries.get(SETTINGS));
  }

  /** Empty, with an error, if the table is missing or unreadable. */
  Optional<TableSource> sheet(String table) {
    Entry entry = entries.get(table);
    if (entry == null) {
      problems.error(InputProblem.in(table + ".csv", "is missing"));
      return Optional.empty();
    }
    try {
      return Optional.of(
          entry.worksheet() != null
              ? TableSource.of(entry.name(), entry.worksheet(), notation)
              : TableSource.of(entry.name(), entry.content(), notation));
    } catch (IOException e) {
      problems.error(InputProblem.in(entry.name(), "cannot be read: " + e.getMessage()));
      return Optional.empty();
    }
  }

  /**
   * The table that problems call by this name. Empty for the settings, and for one that cannot be
   * read.
   */
  public Optional<TableSource> sheetCalled(String name) {
    return TABLES.stream()
        .filter(table -> nameOf(table).filter(name::equals).isPresent())
        .findFirst()
        .flatMap(this::sheet);
  }

  public Optional<String> nameOf(String table) {
    return Optional.ofNullable(entries.get(table)).map(Entry::name);
  }

  Optional<InputTable> table(String table, ExpectedColumns columns) {
    return sheet(table)
        .flatMap(sheet -> InputTable.open(sheet, columns, problems))
        .map(InputTable::warnOfOtherColumns);
  }

  @Override
  public void close() throws IOException {
    if (archive != null) {
      archive.close();
    }
  }

  private void addFolder(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      children
          .filter(Files::isRegularFile)
          .sorted()
          .forEach(file -> addFile(String.valueOf(file.getFileName()), FileContent.of(file)));
    }
  }

  private void addArchive(Path path) throws IOException {
    archive = SizeLimitedZip.open(path);
    if (archive.isWorkbook()) {
      workbook = path;
      XlsxWorkbook.sheetsOf(FileContent.of(path))
          .forEach(
              (name, sheet) ->
                  add(
                      name.replaceFirst("(?i)\\.(csv|ya?ml)$", ""),
                      new Entry("sheet " + name, FileContent.of(path), sheet)));
    } else {
      archive
          .entries()
          .forEach(
              (name, content) ->
                  addFile(
                      name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1),
                      content));
    }
  }

  private void addFile(String name, FileContent content) {
    Matcher file = FILE.matcher(name);
    if (file.matches()) {
      add(file.group(1), new Entry(name, content, null));
    }
  }

  private void add(String stem, Entry entry) {
    String table = NameNormalizer.key(stem);
    if (!TABLES.contains(table) && !table.equals(SETTINGS)) {
      problems.warn(
          InputProblem.in(entry.name(), "is not one of a network's files, and is ignored"));
      return;
    }
    Entry other = entries.putIfAbsent(table, entry);
    if (other != null) {
      problems.error(
          InputProblem.in(
              entry.name(), "holds the " + table + ", as does " + other.name() + "; keep one"));
    }
  }
}
