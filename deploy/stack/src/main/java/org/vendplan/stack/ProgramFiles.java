package org.vendplan.stack;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the built services are: in a package's {@code lib}, or in a checkout's modules. */
record ProgramFiles(Path root) {
  Path service(String name) {
    return root.resolve(isPackage() ? "lib/" + name : name + "-service/target/quarkus-app")
        .resolve("quarkus-run.jar");
  }

  Path compilerDirectives() {
    return root.resolve(isPackage() ? "lib" : "deploy/stack").resolve("compiler-directives.json");
  }

  private boolean isPackage() {
    return Files.isDirectory(root.resolve("lib/cli"));
  }
}
