package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.vendplan.stack.LocalStackHandle;

/** Where the launcher found the built services. */
final class Checkout {
  private Checkout() {}

  static String start(LocalStackHandle stack) throws IOException, InterruptedException {
    return stack.start(
        Path.of(System.getProperty("vendplan.root", ".")).toAbsolutePath(),
        () -> Terminal.note("Starting Kafka, PostgreSQL and the services..."));
  }
}
