package org.vendplan.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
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
 * A command's connection to the services, which runs jobs there. Closing it, or Ctrl-C, cancels the
 * unfinished jobs and releases the local stack.
 */
final class ServerConnection implements Closeable {
  static final String RUNS = "/simulation/v1/runs";

  final RetryingRestClient rest;
  private final @Nullable LocalStackHandle stack;
  private final Set<String> unfinishedJobs = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  ServerConnection(String url, @Nullable LocalStackHandle stack) {
    rest = new RetryingRestClient(url, stack);
    this.stack = stack;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Returns the network's id. */
  String uploadNetwork(Path network) throws IOException, InterruptedException {
    return uploadNetwork(network, null);
  }

  /** With a date, the network begins on it, and knows only the records before it. */
  String uploadNetwork(Path network, @Nullable LocalDate asOf)
      throws IOException, InterruptedException {
    Path zip = Files.createTempFile("vendplan", ".zip");
    try {
      try (NetworkFiles files = NetworkFiles.open(network, new InputProblems());
          var out = new BufferedOutputStream(Files.newOutputStream(zip))) {
        files.pack(out);
      }
      String query = asOf == null ? "" : "?as_of=" + asOf;
      return rest.upload("/allocation/v1/networks" + query, zip, UploadReceipt.class).id();
    } finally {
      Files.delete(zip);
    }
  }

  /** Returns the job's path. */
  String startJob(String collection, Object request) throws IOException, InterruptedException {
    return track(collection, rest.post(collection, request, JobStatus.class));
  }

  /** Marks a job to be cancelled if the command ends first, and returns its path. */
  String track(String collection, JobStatus started) {
    String job = collection + "/" + started.id();
    unfinishedJobs.add(job);
    return job;
  }

  /** Waits for the job's end, and shows its progress and its warnings. */
  void awaitWithProgress(String job) throws IOException, InterruptedException {
    JobStatus done;
    try (var progress = new ProgressDisplay()) {
      done = await(job, status -> progress.show(status.stage(), status.done(), status.total()));
      progress.finish();
    }
    Terminal.warnAll(done.warnings());
  }

  /** Waits for the job's end, and throws if it failed or was cancelled. */
  JobStatus await(String job, Consumer<JobStatus> onPoll) throws IOException, InterruptedException {
    while (true) {
      JobStatus status = poll(job);
      onPoll.accept(status);
      if (status.state() != JobState.RUNNING) {
        unfinishedJobs.remove(job);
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
    unfinishedJobs.forEach(rest::cancel);
    unfinishedJobs.clear();
    try {
      if (stack != null) {
        stack.close();
      }
    } catch (IOException e) {
      Terminal.warn("the local stack may still be running: " + e.getMessage());
    }
  }

  /** After Ctrl-C a cancelled job or a stopped stack is expected, and is not reported. */
  private JobStatus poll(String job) throws IOException, InterruptedException {
    try {
      JobStatus status = rest.get(job, JobStatus.class);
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
