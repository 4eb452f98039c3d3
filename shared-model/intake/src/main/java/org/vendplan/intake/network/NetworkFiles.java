package org.vendplan.intake.network;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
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
import org.vendplan.formats.container.Containers;
import org.vendplan.formats.container.Sheet;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.SizeLimitedZip;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.sales.profile.ProfileParser;

/** The files of a network, from a folder, a zip of it, or a workbook with a sheet for each. */
public final class NetworkFiles implements Closeable {
  public static final List<String> TABLES =
      List.of(
          ("machines depots products demand sales stock visits stockouts substitution vehicles"
                  + " travel planogram selections closures hours renames pins slots assortment")
              .split(" ", -1));

  private static final String SETTINGS = "settings";
  private static final String FORECAST = "forecast";
  private static final String PROFILE = "profile";
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)([^.~].*)\\.(csv|tsv|txt|xlsx|xls|ods|json|zip|yaml|yml)");

  private static final Pattern AUDIT_NAME = Pattern.compile("(?i)[^.~].*\\.(dex|eva|dts|eva_?dts)");

  private final Map<String, FileOrSheet> filesByTable = new TreeMap<>();
  private final Map<String, FileOrSheet> auditsByName = new TreeMap<>();
  private final InputProblems problems;
  private FileNotation notation = new FileNotation();
  private @Nullable SizeLimitedZip zip;
  private @Nullable Path workbook;

  record FileOrSheet(String name, FileContent content, @Nullable Sheet worksheet) {}

  private NetworkFiles(InputProblems problems) {
    this.problems = problems;
  }

  public static NetworkFiles open(Path path, InputProblems problems) throws IOException {
    var files = new NetworkFiles(problems);
    try {
      if (Files.isDirectory(path)) {
        files.addFolder(path);
      } else if (!Files.exists(path)) {
        throw new IOException("there is no such folder or file");
      } else if (Containers.isPacked(FileContent.of(path))) {
        files.addZipOrWorkbook(path);
      } else {
        throw new IOException("a network is a folder, a zip of it, or a workbook");
      }
      return files;
    } catch (IOException e) {
      files.close();
      String cause = (e instanceof ZipException ? "the zip is damaged: " : "") + e.getMessage();
      throw new BadInputException(InputProblem.in(String.valueOf(path.getFileName()), cause));
    }
  }

  /** Whether a file of this name would be read. */
  public static boolean isPartOfANetwork(String name) {
    Matcher file = FILE_NAME.matcher(name);
    String table = file.matches() ? NameNormalizer.key(file.group(1)) : "";
    return TABLES.contains(table)
        || List.of(SETTINGS, PROFILE, FORECAST).contains(table)
        || AUDIT_NAME.matcher(name).matches();
  }

  /** Writes the files that matter as one zip or workbook, to be sent to a service. */
  public void pack(OutputStream out) throws IOException {
    if (workbook != null) {
      Files.copy(workbook, out);
      return;
    }
    var packed = new ZipOutputStream(out);
    packed.setLevel(Deflater.BEST_SPEED);
    for (FileOrSheet file :
        Stream.concat(filesByTable.values().stream(), audits().stream()).toList()) {
      packed.putNextEntry(new ZipEntry(file.name()));
      try (InputStream in = file.content().open()) {
        in.transferTo(packed);
      }
    }
    packed.finish();
  }

  void useNotation(FileNotation stated) {
    notation = stated;
  }

  /** Warns if the network has this table, and goes on as if it had not. */
  void ignore(String table, String reason) {
    FileOrSheet file = filesByTable.remove(table);
    if (file != null) {
      problems.warn(InputProblem.in(file.name(), "is ignored, because " + reason));
    }
  }

  boolean has(String table) {
    return filesByTable.containsKey(table);
  }

  /** The text of the operator's own profile of the sales report, if there is one. */
  @Nullable String profile() throws IOException {
    FileOrSheet file = filesByTable.get(PROFILE);
    return file == null ? null : ProfileParser.textOf(file.name(), file.content());
  }

  /** The DEX audits, which show the machines' selections. */
  Collection<FileOrSheet> audits() {
    return auditsByName.values();
  }

  Optional<FileContent> forecast() {
    return Optional.ofNullable(filesByTable.get(FORECAST)).map(FileOrSheet::content);
  }

  Optional<FileOrSheet> settings() {
    return Optional.ofNullable(filesByTable.get(SETTINGS));
  }

  /** Empty, with an error, if the table is missing or unreadable. */
  Optional<TableSource> source(String table) {
    FileOrSheet file = filesByTable.get(table);
    if (file == null) {
      problems.error(InputProblem.in(table + ".csv", "is missing"));
      return Optional.empty();
    }
    return Optional.of(
        file.worksheet() != null
            ? TableSource.ofSheet(file.name(), file.worksheet(), notation)
            : TableSource.of(file.name(), file.content(), notation));
  }

  /** The table that problems call by this name. Empty for the settings, or if it is unreadable. */
  public Optional<TableSource> sheetCalled(String name) {
    return TABLES.stream()
        .filter(table -> nameOf(table).filter(name::equals).isPresent())
        .findFirst()
        .flatMap(this::source);
  }

  /** The name of the file or sheet that holds the table. */
  public Optional<String> nameOf(String table) {
    return Optional.ofNullable(filesByTable.get(table)).map(FileOrSheet::name);
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }

  private void addFolder(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      for (Path file : children.filter(Files::isRegularFile).sorted().toList()) {
        addFile(String.valueOf(file.getFileName()), FileContent.of(file));
      }
    }
  }

  private void addZipOrWorkbook(Path path) throws IOException {
    List<Sheet> sheets = Containers.worksheetsOf(FileContent.of(path)).orElse(null);
    if (sheets == null) {
      zip = SizeLimitedZip.open(path);
      zip.entries().forEach((name, content) -> addFile(withoutFolders(name), content));
      return;
    }
    workbook = path;
    for (Sheet sheet : sheets) {
      String stem = sheet.name().replaceFirst("(?i)\\.(csv|ya?ml)$", "");
      add(stem, new FileOrSheet("sheet " + sheet.name(), FileContent.of(path), sheet));
    }
  }

  private static String withoutFolders(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private void addFile(String name, FileContent content) {
    Matcher file = FILE_NAME.matcher(name);
    if (file.matches()) {
      add(file.group(1), new FileOrSheet(name, content, null));
    } else if (AUDIT_NAME.matcher(name).matches()) {
      auditsByName.put(name, new FileOrSheet(name, content, null));
    }
  }

  private void add(String stem, FileOrSheet file) {
    String table = NameNormalizer.key(stem);
    boolean profile =
        table.equals(PROFILE) && file.worksheet() == null && file.name().matches("(?i).*\\.ya?ml");
    if (!TABLES.contains(table)
        && !table.equals(SETTINGS)
        && !profile
        && !file.name().equalsIgnoreCase(ForecastFile.NAME)) {
      problems.warn(
          InputProblem.in(file.name(), "is not one of a network's files, and is ignored"));
      return;
    }
    FileOrSheet other = filesByTable.putIfAbsent(table, file);
    if (other != null && isRawExport(other) != isRawExport(file)) {
      filesByTable.put(table, isRawExport(file) ? other : file);
    } else if (other != null) {
      String cause = "holds the " + table + ", as does " + other.name() + "; keep one";
      problems.error(InputProblem.in(file.name(), cause));
    }
  }

  /** Such a file yields to a CSV or xlsx file of the same name, which was likely made from it. */
  private static boolean isRawExport(FileOrSheet file) {
    return file.name().matches("(?i).*\\.(xls|ods|json|zip)");
  }
}
