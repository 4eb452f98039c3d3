package org.vendplan.stack;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where the built programs are: in a package's {@code lib}, or in a checkout's modules. */
record ProgramFiles(Path root) {
  Path serviceFolder(String service) {
    return locate("lib/" + service, service + "-service/target/quarkus-app");
  }

  /** The jars of the supervisor and the Kafka broker. */
  Path libraries() {
    return locate("lib/cli", "deploy/cli/target/lib");
  }

  Path compilerDirectives() {
    return locate("lib", "deploy/stack").resolve("compiler-directives.json");
  }

  /**
   * Replaces the folder with a package of these programs, which no later build can change. A build
   * deletes a service's files before it writes new ones, so for those a hard link is enough.
   */
  ProgramFiles snapshotTo(Path folder) throws IOException {
    StackHome.deleteTree(folder);
    var snapshot = new ProgramFiles(folder);
    copyTree(libraries(), folder.resolve("lib/cli"), false);
    Files.copy(compilerDirectives(), snapshot.compilerDirectives());
    for (String service : RunningStack.SERVICES) {
      copyTree(serviceFolder(service), snapshot.serviceFolder(service), true);
    }
    return snapshot;
  }

  private Path locate(String inPackage, String inCheckout) {
    return root.resolve(Files.isDirectory(root.resolve("lib/cli")) ? inPackage : inCheckout);
  }

  private static void copyTree(Path from, Path to, boolean mayLink) throws IOException {
    try (Stream<Path> files = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.toList()) {
        Path copy = to.resolve(from.relativize(file));
        if (Files.isDirectory(file)) {
          Files.createDirectories(copy);
        } else if (!mayLink || !tryToLink(copy, file)) {
          Files.copy(file, copy);
        }
      }
    }
  }

  private static boolean tryToLink(Path link, Path file) {
    try {
      Files.createLink(link, file.toRealPath());
      return true;
    } catch (IOException otherFileSystemOrOwner) {
      return false;
    }
  }
}
