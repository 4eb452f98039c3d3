package org.vendplan.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/** A broker, a database server, some services and their gateway, owned by this process. */
final class RunningStack implements AutoCloseable {
  static final List<String> SERVICES = List.of("allocation", "routing", "simulation");

  private final Home home;
  private final Deque<AutoCloseable> started = new ArrayDeque<>();
  private final List<ServiceProcess> services = new ArrayList<>();
  private final Reaper reaper;
  private StackStatus status = StackStatus.STOPPED;

  RunningStack(Home home) throws IOException {
    this.home = home;
    home.create();
    reaper = new Reaper(Postgres.pidFile(home));
  }

  /** Returns when the services are ready. {@code root} is the built checkout. */
  void start(Path root, List<String> names) throws Exception {
    synchronized (this) {
      FutureTask<Broker> starting = new FutureTask<>(() -> new Broker(home.file("kafka")));
      new Thread(starting, "broker-start").start();
      Postgres postgres = new Postgres(home, names);
      started.push(postgres);
      Broker broker = starting.get();
      started.push(broker);
      started.push(this::stopServices);
      for (String name : names) {
        Map<String, String> environment = new HashMap<>(postgres.environment(name));
        environment.put("VENDPLAN_KAFKA", broker.address());
        services.add(new ServiceProcess(name, root, home, environment));
        watchServices();
      }
      Gateway gateway =
          new Gateway(
              services.stream()
                  .collect(Collectors.toMap(ServiceProcess::name, ServiceProcess::url)));
      started.push(gateway);
      status = new StackStatus(gateway.url(), broker.address(), List.of());
    }
    for (ServiceProcess service : services) {
      while (!Loopback.isReady(service.url())) {
        if (!service.isAlive()) {
          throw new IOException(
              "the " + service.name() + " service stopped; see " + home.log(service.name()));
        }
        Thread.sleep(100);
      }
    }
  }

  synchronized StackStatus status() {
    return new StackStatus(
        status.url(), status.kafka(), services.stream().map(ServiceProcess::status).toList());
  }

  /** Starts again each service that has died. True if there was one. */
  synchronized boolean revive() throws IOException {
    List<ServiceProcess> dead = services.stream().filter(service -> !service.isAlive()).toList();
    if (started.isEmpty() || dead.isEmpty()) {
      return false;
    }
    for (ServiceProcess service : dead) {
      service.restart();
    }
    watchServices();
    return true;
  }

  @Override
  public synchronized void close() throws Exception {
    while (!started.isEmpty()) {
      started.pop().close();
    }
    // A server that began to start, but never answered, is left to the reaper.
    if (!Files.exists(Postgres.pidFile(home))) {
      reaper.close();
    }
  }

  private void watchServices() throws IOException {
    reaper.watch(services.stream().map(service -> service.handle().pid()).toList());
  }

  /** The services lose nothing when they are killed, and a graceful stop would take seconds. */
  private void stopServices() throws IOException {
    services.forEach(service -> service.handle().destroyForcibly());
    Processes.waitUntil(() -> services.stream().noneMatch(ServiceProcess::isAlive), 10);
    reaper.watch(List.of());
  }
}
