package org.vendplan.cli;

import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a bar for each stage of a job on a terminal, and a line for each stage anywhere else. */
final class ProgressDisplay implements AutoCloseable {
  private static final int WIDTH = 78;

  private final boolean onTerminal = Boolean.getBoolean("vendplan.terminal");
  private String currentStage = "";
  private @Nullable ProgressBar bar;

  void show(String stage, long done, long total) {
    if (!stage.equals(currentStage)) {
      finish();
      currentStage = stage;
      String title = Character.toUpperCase(stage.charAt(0)) + stage.substring(1);
      if (onTerminal) {
        bar =
            new ProgressBarBuilder()
                .setTaskName(title)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                // The default consumer takes over the terminal, and Ctrl-C then skips the clean-up.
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

  /** Fills the bar and closes it. */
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
