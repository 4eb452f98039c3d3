package org.vendplan.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final List<String> SERVICES = List.of("allocation", "routing", "simulation");
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.vendplan");

  @ParameterizedTest
  @ValueSource(strings = {"allocation", "routing", "simulation"})
  void aServiceNeitherImportsNorCallsAnother(String service) {
    String[] forbidden =
        Stream.concat(
                SERVICES.stream()
                    .filter(other -> !other.equals(service))
                    .map(other -> "org.vendplan." + other + ".."),
                Stream.of(
                    "java.net.http..",
                    "java.sql..",
                    "jakarta.ws.rs.client..",
                    "io.vertx.ext.web.client..",
                    "org.vendplan.stack.."))
            .toArray(String[]::new);

    noClasses()
        .that()
        .resideInAPackage("org.vendplan." + service + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(CODE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"allocation", "routing", "simulation"})
  void algorithmsArePlainJava(String service) {
    noClasses()
        .that()
        .resideInAPackage("org.vendplan." + service + "..")
        .and()
        .resideOutsideOfPackages("..messaging..", "..store..", "..web..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus..",
            "io.smallrye..",
            "io.vertx..",
            "jakarta..",
            "org.apache.kafka..",
            "org.hibernate..",
            "org.vendplan.runtime..")
        .check(CODE);
  }

  @Test
  void theDomainNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.vendplan.domain..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.jspecify..", "org.vendplan.domain..")
        .check(CODE);
  }
}
