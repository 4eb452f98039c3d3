package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilledInFormsTest {
  @TempDir Path folder;

  @Test
  void keepsEachFilledInFormUnderANewNameAndLeavesABlankOne() throws IOException {
    String filledIn = "time;machine;slot;product;found;filled\n2026-01-05 09:00;M;A1;cola;3;5\n";
    Files.writeString(folder.resolve("slot-visits.csv"), filledIn);
    Files.writeString(folder.resolve("slot-visits-filled-1.csv"), "yesterday's");
    Files.writeString(
        folder.resolve("visits.csv"),
        "time,machine,product,found,filled,removed\n2026-01-05 09:00,M,cola,,,\n");
    Files.writeString(folder.resolve("tote-returns.csv"), "time,machine,product,left_over\n");

    assertThat(FilledInForms.moveAside(folder))
        .containsExactly(folder.resolve("slot-visits-filled-2.csv"));
    assertThat(folder.resolve("slot-visits-filled-2.csv")).hasContent(filledIn);
  }
}
