package org.vendplan.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.UploadReceipt;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.intake.network.NetworkFiles;
import org.vendplan.stack.LocalStackHandle;

/**
 * A command's use of the services. Closing it, or Ctrl-C, cancels its jobs and lets go of the
 * stack.
 */
final class ServerConnection implements Closeable {
  static final String RUNS = "/simulation/v1/runs";

  private final RetryingRestClient api;
  private final @Nullable LocalStackHandle stack;
  private final Set<String> running = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  ServerConnection(String url, @Nullable LocalStackHandle stack) {
    api = new RetryingRestClient(url, stack);
    this.stack = stack;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  RetryingRestClient api() {
    return api;
  }

  /** Returns the network's id. */
  String upload(Path network) throws IOException, InterruptedException {
    Path packed = Files.createTempFile("vendplan", ".zip");
    try {
      try (NetworkFiles files = NetworkFiles.open(network, new InputProblems());
          OutputStream out = new BufferedOutputStream(Files.newOutputStream(packed))) {
        files.pack(out);
      }
      return api.upload("/allocation/v1/networks", packed, UploadReceipt.class).id();
    } finally {
      Files.delete(packed);
    }
  }

  /** Runs a job to its end with progress and warnings shown, and returns its path. */
  String run(String collection, Object request) throws IOException, InterruptedException {
    return follow(collection, api.post(collection, request, JobStatus.class));
  }

  String follow(String collection, JobStatus begun) throws IOException, InterruptedException {
    String job = started(collection, begun);
    JobStatus done;
    try (ProgressDisplay progress = new ProgressDisplay()) {
      done = await(job, status -> progress.show(status.stage(), status.done(), status.total()));
      progress.finish();
    }
    Terminal.warn(done.warnings());
    return job;
  }

  /** Takes charge of a job, and returns its path. */
  String started(String collection, JobStatus status) {
    String job = collection + "/" + status.id();
    running.add(job);
    return job;
  }

  JobStatus await(String job, Consumer<JobStatus> watcher)
      throws IOException, InterruptedException {
    while (true) {
      JobStatus status = poll(job);
      watcher.accept(status);
      if (status.state() != JobState.RUNNING) {
        running.remove(job);
        if (status.state() == JobState.DONE) {
          return status;
        }
        throw new IOException(requireNonNullElse(status.failure(), "the job was cancelled"));
      }
      Thread.sleep(250);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    running.forEach(api::cancel);
    running.clear();
    try {
      if (stack != null) {
        stack.close();
      }
    } catch (IOException e) {
      Terminal.warn(List.of("the local stack may still be running: " + e.getMessage()));
    }
  }

  private JobStatus poll(String job) throws IOException, InterruptedException {
    try {
      JobStatus status = api.get(job, JobStatus.class);
      if (!closed) {
        return status;
      }
    } catch (IOException e) {
      if (!closed) {
        throw e;
      }
    }
    throw new CancellationException();
  }
}
