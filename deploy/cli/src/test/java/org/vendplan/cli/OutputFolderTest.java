package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.problem.BadInputException;

class OutputFolderTest {
  @TempDir Path folder;

  private Path zipOf(String name, String text) throws IOException {
    Path zip = folder.resolve("results.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry(name));
      out.write(text.getBytes(UTF_8));
    }
    return zip;
  }

  @Test
  void unzippingReplacesAFileAndLeavesNoDraft() throws IOException {
    OutputFolder out = OutputFolder.prepare(folder.resolve("out"));
    out.save("yang/plan.csv", "old".getBytes(UTF_8));

    out.unzip(zipOf("yang/plan.csv", "new"));

    assertThat(folder.resolve("out/yang/plan.csv")).hasContent("new");
    assertThat(folder.resolve("out/yang").toFile().list()).containsExactly("plan.csv");
  }

  @Test
  void refusesAnEntryOutsideTheFolder() throws IOException {
    OutputFolder out = OutputFolder.prepare(folder.resolve("out"));
    Path zip = zipOf("../outside.csv", "text");

    assertThatThrownBy(() -> out.unzip(zip)).hasMessageContaining("lies outside the results");
    assertThat(folder.resolve("outside.csv")).doesNotExist();
  }

  @Test
  void refusesAFileAsTheFolder() throws IOException {
    Path file = Files.createFile(folder.resolve("out"));

    assertThatThrownBy(() -> OutputFolder.prepare(file))
        .isInstanceOf(BadInputException.class)
        .hasMessage(file + ": is a file, not a folder");
  }
}
