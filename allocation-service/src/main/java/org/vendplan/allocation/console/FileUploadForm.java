package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;

/** A form with files. Each file's field is {@code file.KIND}. */
record FileUploadForm(MultipartFormDataInput input) {
  /** A file, with what the user calls it and says that it holds. */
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
    new TreeMap<>(input.getValues())
        .forEach(
            (field, values) ->
                values.stream()
                    .filter(FormValue::isFileItem)
                    .forEach(
                        value ->
                            files.add(
                                new SubmittedFile(
                                    field.replaceFirst("^file\\.", ""),
                                    requireNonNullElse(value.getFileName(), "the file"),
                                    value))));
    if (files.isEmpty()) {
      throw new BadInputException(InputProblem.of("choose a file first"));
    }
    return files;
  }

  String text(String field) {
    return input.getValues().getOrDefault(field, List.of()).stream()
        .filter(value -> !value.isFileItem())
        .map(FormValue::getValue)
        .findFirst()
        .orElse("")
        .strip();
  }

  /** Those of these fields that are filled in. */
  Map<String, String> filled(String... fields) {
    return Stream.of(fields)
        .filter(field -> !text(field).isEmpty())
        .collect(Collectors.toMap(field -> field, this::text));
  }
}
