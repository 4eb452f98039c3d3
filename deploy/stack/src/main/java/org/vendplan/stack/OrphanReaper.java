package org.vendplan.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A shell that ends the stack's processes if this process is killed. It reads their ids from a
 * pipe, and acts when the pipe closes, which happens however this process dies.
 */
final class OrphanReaper implements Closeable {
  private static final String SCRIPT =
      """
      trap '' INT TERM HUP
      while read -r line; do pids=$line; done
      [ "$pids" = done ] && exit
      kill -KILL $pids
      for attempt in 1 2 3 4 5; do
        [ -f "$1" ] && kill -INT "$(head -n 1 "$1")" && exit
        sleep 1
      done
      """;

  private final Process shell;

  OrphanReaper(Path postgresPidFile) throws IOException {
    var command = List.of("/bin/sh", "-c", SCRIPT, "vendplan-reaper", postgresPidFile.toString());
    shell =
        new ProcessBuilder(ChildProcesses.detached(command))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  /** Replaces the list of processes to kill. */
  void watch(List<Long> pids) throws IOException {
    sendLine(pids.stream().map(String::valueOf).collect(joining(" ")));
  }

  @Override
  public void close() throws IOException {
    sendLine("done");
    shell.getOutputStream().close();
    ChildProcesses.waitUntil(() -> !shell.isAlive(), 5);
  }

  private void sendLine(String line) throws IOException {
    shell.getOutputStream().write((line + "\n").getBytes(UTF_8));
    shell.getOutputStream().flush();
  }
}
