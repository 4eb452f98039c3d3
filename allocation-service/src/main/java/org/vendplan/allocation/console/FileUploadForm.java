package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.vendplan.allocation.operation.journal.UploadReader;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;

/** A form with files. Each file's field is {@code file.KIND}. */
record FileUploadForm(MultipartFormDataInput input) {
  /** A file, with what the user says that it holds, and its name on the user's computer. */
  record SubmittedFile(String kind, String name, FormValue value) {
    Path saveAs(Path file) throws IOException {
      try (InputStream in = value.getFileItem().getInputStream()) {
        Files.copy(in, file);
      }
      return file;
    }
  }

  List<SubmittedFile> files() {
    List<SubmittedFile> files = new ArrayList<>();
    for (var field : new TreeMap<>(input.getValues()).entrySet()) {
      String kind = field.getKey().replaceFirst("^file\\.", "");
      for (FormValue value : field.getValue()) {
        if (value.isFileItem()) {
          String name = requireNonNullElse(value.getFileName(), "the file");
          files.add(new SubmittedFile(kind, name, value));
        }
      }
    }
    if (files.isEmpty()) {
      throw new BadInputException(InputProblem.of("choose a file first"));
    }
    return files;
  }

  String text(String field) {
    return input.getValues().getOrDefault(field, List.of()).stream()
        .filter(value -> !value.isFileItem())
        .map(value -> value.getValue().strip())
        .findFirst()
        .orElse("");
  }

  /** Those of these fields that are not blank. */
  Map<String, String> filledIn(String... fields) {
    return Stream.of(fields)
        .filter(field -> !text(field).isEmpty())
        .collect(toMap(field -> field, this::text));
  }

  /** The meaning of each status, from a field such as "7=failed; 9=refund". */
  Map<String, String> statuses() {
    return UploadReader.pairs(
        Stream.of(text("statuses").split(";", -1))
            .map(String::strip)
            .filter(pair -> !pair.isEmpty())
            .toList());
  }
}
