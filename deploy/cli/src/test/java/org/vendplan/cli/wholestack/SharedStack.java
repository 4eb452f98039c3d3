package org.vendplan.cli.wholestack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.vendplan.cli.support.CommandShell;
import org.vendplan.cli.support.ExternalTools;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.StackStatus;

/** The package's local stack, on a clock that the tests set. It starts on a Monday morning. */
final class SharedStack {
  static final String LAUNCHER = ExternalTools.ROOT + "/target/vendplan/bin/vendplan";

  final Path home;
  final String greeting;
  private final Path folder;
  private final StackStatus status;

  SharedStack(Path folder) throws Exception {
    this.folder = folder;
    home = folder.resolve("home");
    setClock(Instant.parse("2026-03-02T09:00:00Z"));
    ExternalTools.packagedCommand();
    greeting = shellIn(folder).succeed("up").out();
    status = Json.read(shellIn(folder).succeed("status --json").out(), StackStatus.class);
  }

  /** Its commands find the stack by its home, as a user's do. */
  CommandShell shellIn(Path workingFolder) {
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME", System.getProperty("java.home"),
            "VENDPLAN_HOME", home.toString(),
            "VENDPLAN_CLOCK_FILE", folder.resolve("clock").toString());
    return new CommandShell(workingFolder, environment, List.of(LAUNCHER));
  }

  String url() {
    return status.url();
  }

  String kafka() {
    return status.kafka();
  }

  /** In one step, so that no service reads half a time. */
  void setClock(Instant now) throws IOException {
    Path draft = Files.writeString(folder.resolve("clock.new"), now.toString());
    Files.move(draft, folder.resolve("clock"), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Kills its first process. The supervisor starts another. */
  void killAllocation() {
    ProcessHandle.of(status.services().get(0).pid()).orElseThrow().destroyForcibly();
  }

  void down() throws Exception {
    shellIn(folder).succeed("down");
  }
}
