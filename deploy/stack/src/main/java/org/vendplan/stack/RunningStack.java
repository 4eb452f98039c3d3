package org.vendplan.stack;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Kafka, PostgreSQL, some services and their gateway, all owned by this process. */
final class RunningStack implements AutoCloseable {
  static final List<String> SERVICES = List.of("allocation", "routing", "simulation");

  private final StackHome home;
  private final ProgramFiles programs;
  private final Deque<AutoCloseable> stopActions = new ArrayDeque<>();
  private final List<ServiceProcess> services = new ArrayList<>();
  private final OrphanReaper reaper;
  private @Nullable KafkaProcess kafka;
  private @Nullable PostgresServer postgres;
  private @Nullable HttpGateway gateway;

  /** {@code root} is the package or the built checkout. */
  RunningStack(StackHome home, Path root) throws IOException {
    this.home = home;
    programs = new ProgramFiles(root);
    home.create();
    reaper = new OrphanReaper(home.postgresPidFile());
  }

  /** Starts one replica of each named service, and returns when all are ready. */
  void start(List<String> names, Map<String, String> extraVariables) throws Exception {
    startServers(names, Map.of());
    for (String name : names) {
      var variables = new TreeMap<>(extraVariables);
      variables.putAll(connectionVariables(name));
      variables.put("VENDPLAN_INSTANCE", "local");
      variables.put("VENDPLAN_LOCAL", "true");
      variables.put("VENDPLAN_LOG_JSON", "false");
      int port = startService(name, name, environment -> environment.putAll(variables)).port();
      // With the same port and instance name, dev mode gets this replica's requests and partitions.
      variables.put("QUARKUS_HTTP_PORT", String.valueOf(port));
      String lines = variables.entrySet().stream().map(entry -> entry + "\n").collect(joining());
      home.write(home.file(name + ".env"), lines);
    }
    openGateway(home.gatewayPort());
  }

  synchronized void startServers(List<String> databases, Map<String, String> brokerSettings)
      throws Exception {
    kafka = KafkaProcess.start(home, brokerSettings);
    stopActions.push(kafka.process()::stop);
    updateReaper();
    postgres = new PostgresServer(home, databases);
    stopActions.push(postgres);
    kafka.awaitReady();
    // The services lose nothing when they are killed, and a graceful stop would take seconds.
    stopActions.push(() -> services.forEach(service -> service.process().kill()));
  }

  /** The environment variables by which a service finds the broker and its database. */
  synchronized Map<String, String> connectionVariables(String service) {
    var variables = new HashMap<>(requireNonNull(postgres).connectionVariables(service));
    variables.put("VENDPLAN_KAFKA", requireNonNull(kafka).address());
    return variables;
  }

  synchronized ServiceProcess startService(
      String name, String replica, Consumer<Map<String, String>> editEnvironment)
      throws IOException {
    if (stopActions.isEmpty()) {
      throw new IOException("the stack is stopping");
    }
    int port = Loopback.freePort();
    Path log = home.log(replica);
    Path devPidFile = home.file(replica + ".dev.pid");
    Files.deleteIfExists(devPidFile);
    var builder = ChildProcesses.logged(ServiceProcess.command(name, port, programs), log);
    editEnvironment.accept(builder.environment());
    var service = new ServiceProcess(name, port, log, devPidFile, new RestartableProcess(builder));
    services.add(service);
    updateReaper();
    return service;
  }

  /** Puts the gateway in front of the services, and returns when they are ready. */
  void openGateway(int port) throws IOException, InterruptedException {
    synchronized (this) {
      var urls = groupingBy(ServiceProcess::name, mapping(ServiceProcess::url, toList()));
      gateway = new HttpGateway(port, services.stream().collect(urls));
      stopActions.push(gateway);
    }
    for (ServiceProcess service : services) {
      service.awaitReady();
    }
  }

  synchronized StackStatus status() {
    return new StackStatus(
        requireNonNull(gateway).url(),
        requireNonNull(kafka).address(),
        services.stream().map(ServiceProcess::status).toList(),
        kafka.process().pid(),
        requireNonNull(postgres).process().map(ProcessHandle::pid).orElse(null));
  }

  /** Restarts what has died, and makes way for dev mode. Returns whether any process changed. */
  synchronized boolean supervise() throws IOException, InterruptedException {
    if (stopActions.isEmpty()) {
      return false;
    }
    boolean changed = requireNonNull(kafka).process().restartIfDead();
    for (ServiceProcess service : services) {
      changed |= service.supervise();
    }
    if (changed) {
      updateReaper();
    }
    return requireNonNull(postgres).restartIfDead() || changed;
  }

  @Override
  public synchronized void close() throws Exception {
    while (!stopActions.isEmpty()) {
      stopActions.pop().close();
    }
    reaper.watch(List.of());
    // A PostgreSQL server that began to start, but never answered, is left to the reaper.
    if (!Files.exists(home.postgresPidFile())) {
      reaper.close();
    }
  }

  private void updateReaper() throws IOException {
    var processes = new ArrayList<>(List.of(requireNonNull(kafka).process()));
    services.forEach(service -> processes.add(service.process()));
    processes.removeIf(process -> !process.isAlive());
    reaper.watch(processes.stream().map(RestartableProcess::pid).toList());
  }
}
