package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static String printedBy(Runnable action) {
    PrintStream original = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      action.run();
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }

  @Test
  void aTableAlignsNamesLeftAndFiguresRight() {
    List<List<?>> rows = List.of(List.of("depot", "units", ""), List.of("harbour", 12, ""));

    assertThat(printedBy(() -> Terminal.printTable(rows)).lines())
        .containsExactly("depot     units", "harbour      12");
  }

  @Test
  void aControlCharacterInANameIsReplaced() {
    assertThat(printedBy(() -> Terminal.print("Depot %s", "north\t100%")))
        .isEqualTo("Depot north\ufffd100%\n");
  }
}
