package org.vendplan.runtime.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;

class UploadedFileTest {
  @Test
  void holdsTheBodyUntilItIsClosed() throws Exception {
    UploadedFile upload = UploadedFile.of(new ByteArrayInputStream("a,b".getBytes(UTF_8)), "sales");
    assertThat(upload.file()).hasFileName("sales").hasContent("a,b");

    upload.close();

    assertThat(upload.file().getParent()).doesNotExist();
  }

  @Test
  void aMissingBodyIsAnEmptyFile() throws Exception {
    try (UploadedFile upload = UploadedFile.of(null, "sales")) {
      assertThat(upload.file()).isEmptyFile();
    }
  }
}
