package org.vendplan.cli;

import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar for each stage of a job on a terminal, and a line for each stage anywhere else. */
final class ProgressDisplay implements AutoCloseable {
  private static final int WIDTH = 78;

  private final boolean terminal = Boolean.getBoolean("vendplan.terminal");
  private String stage = "";
  private @Nullable ProgressBar bar;

  void show(String now, long done, long total) {
    if (!now.equals(stage)) {
      finish();
      stage = now;
      String title = Character.toUpperCase(now.charAt(0)) + now.substring(1);
      if (terminal) {
        bar =
            new ProgressBarBuilder()
                .setTaskName(title)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                // The default consumer opens the terminal itself, after which Ctrl-C skips the
                // clean-up.
                .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .build();
      } else {
        Terminal.note(title + "...");
      }
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  void finish() {
    if (bar != null) {
      bar.stepTo(bar.getMax());
    }
    close();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
