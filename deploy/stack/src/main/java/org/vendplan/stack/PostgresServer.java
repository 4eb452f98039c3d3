package org.vendplan.stack;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** A durable PostgreSQL server with a database for each service. */
final class PostgresServer implements Closeable {
  private final StackHome home;
  private final Path data;
  private final String password;
  private final EmbeddedPostgres server;
  private final Path pgCtl;

  PostgresServer(StackHome home, List<String> databases) throws IOException, SQLException {
    this.home = home;
    data = home.file("postgres");
    // Exists until the password is set, so that an interrupted first start is done again.
    Path unfinished = home.file("postgres.creating");
    Path passwordFile = home.file("postgres.password");
    // The server of an earlier stack outlives a supervisor and a reaper that were both killed.
    process().ifPresent(ChildProcesses::stop);
    Files.deleteIfExists(home.postgresPidFile());
    if (Files.exists(unfinished)) {
      StackHome.deleteTree(data);
    }
    if (!Files.exists(data)) {
      home.write(unfinished, "");
      home.write(passwordFile, UUID.randomUUID().toString());
    }
    password = Files.readString(passwordFile).strip();
    server =
        EmbeddedPostgres.builder()
            .setOverrideWorkingDirectory(Files.createDirectories(StackHome.sharedCache()).toFile())
            .setDataDirectory(data)
            .setCleanDataDirectory(false)
            .setRegisterShutdownHook(false)
            .setPGStartupWait(Duration.ofMinutes(2))
            .setPort(Loopback.freePort())
            .setLocaleConfig("locale", "C")
            .setConnectConfig("password", password)
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .setServerConfig("listen_addresses", Loopback.HOST)
            .setServerConfig("unix_socket_directories", "''")
            .setServerConfig("shared_buffers", "32MB")
            .start();
    pgCtl =
        process()
            .flatMap(postgres -> postgres.info().command())
            .map(executable -> Path.of(executable).resolveSibling("pg_ctl"))
            .orElseThrow(() -> new IOException("PostgreSQL's process was not found"));
    try (Connection connection = server.getPostgresDatabase().getConnection();
        Statement sql = connection.createStatement()) {
      if (Files.exists(unfinished)) {
        sql.execute("alter user postgres password '" + password + "'");
        Files.writeString(data.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
        sql.execute("select pg_reload_conf()");
        Files.delete(unfinished);
      }
      for (String name : databases) {
        if (!sql.executeQuery("select 1 from pg_database where datname = '" + name + "'").next()) {
          sql.execute("create database " + name);
        }
      }
    }
  }

  /** The environment variables by which a service finds its database. */
  Map<String, String> connectionVariables(String database) {
    String url = "postgresql://" + Loopback.HOST + ":" + server.getPort() + "/" + database;
    return Map.of(
        "VENDPLAN_DATABASE_URL", url,
        "VENDPLAN_DATABASE_USER", "postgres",
        "VENDPLAN_DATABASE_PASSWORD", password);
  }

  /** Checks the command line, since after a crash another process may have the recorded id. */
  Optional<ProcessHandle> process() {
    return ChildProcesses.fromPidFile(home.postgresPidFile())
        .filter(
            found -> found.info().commandLine().orElse("").contains("postgres -D " + data + " "));
  }

  /**
   * Restarts a dead server with the options that it had, and returns whether it was dead. The start
   * fails while the old server's children linger, so it is tried again at the next call.
   */
  boolean restartIfDead() throws IOException, InterruptedException {
    if (process().isPresent()) {
      return false;
    }
    Files.deleteIfExists(home.postgresPidFile());
    var command =
        new ArrayList<>(List.of(pgCtl.toString(), "restart", "-W", "-D", data.toString()));
    if (System.getProperty("user.name").equals("root")) {
      // PostgreSQL refuses to run as root, but not as nobody in a user namespace.
      command.addAll(0, List.of("unshare", "-U"));
    }
    ChildProcesses.logged(command, home.log("postgres")).start().waitFor();
    ChildProcesses.waitUntil(() -> process().isPresent(), 2);
    return true;
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
