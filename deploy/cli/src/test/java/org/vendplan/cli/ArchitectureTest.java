package org.vendplan.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.vendplan");
  private static final List<String> SERVICES = List.of("allocation", "routing", "simulation");

  static List<String> services() {
    return SERVICES;
  }

  private static String[] packagesOf(String service, String... layers) {
    return Stream.of(layers)
        .map(layer -> "org.vendplan." + service + "." + layer + "..")
        .toArray(String[]::new);
  }

  private static String[] edgesOf(String service) {
    return packagesOf(service, "messaging", "rest", "console");
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("org.vendplan.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theDomainNeedsOnlyTheJdkAndAnnotations() {
    classes()
        .that()
        .resideInAPackage("org.vendplan.domain..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.jspecify..",
            "org.eclipse.microprofile.openapi.annotations..",
            "org.vendplan.domain..")
        .check(CODE);
  }

  @Test
  void onlyAllocationAndTheCommandUseDemandAndIntake() {
    classes()
        .that()
        .resideInAnyPackage("org.vendplan.demand..", "org.vendplan.intake..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(
            "org.vendplan.demand..",
            "org.vendplan.intake..",
            "org.vendplan.allocation..",
            "org.vendplan.cli..")
        .check(CODE);
  }

  @Test
  void noQueryStandsOutsideAStore() {
    Set<String> queries =
        Set.of("execute", "select", "selectFirst", "rows", "list", "first", "mutate");
    noClasses()
        .that()
        .resideOutsideOfPackages("..store..", "org.vendplan.runtime.database..")
        .should()
        .accessTargetWhere(
            describe(
                "SQL or HQL",
                access ->
                    access
                            .getTargetOwner()
                            .getName()
                            .equals("org.vendplan.runtime.database.Transaction")
                        && queries.contains(access.getName())))
        .check(CODE);
  }

  @ParameterizedTest
  @MethodSource("services")
  void aServiceNeitherImportsNorCallsAnother(String service) {
    Stream<String> others =
        SERVICES.stream()
            .filter(other -> !other.equals(service))
            .map(other -> "org.vendplan." + other + "..");
    Stream<String> clients =
        Stream.of(
            "java.net.http..",
            "java.sql..",
            "jakarta.ws.rs.client..",
            "io.vertx.ext.web.client..",
            "org.vendplan.stack..");

    noClasses()
        .that()
        .resideInAPackage("org.vendplan." + service + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(Stream.concat(others, clients).toArray(String[]::new))
        .check(CODE);
  }

  @ParameterizedTest
  @MethodSource("services")
  void algorithmsKnowNoFrameworkAndNoOuterPackage(String service) {
    String[] outer = packagesOf(service, "application", "messaging", "store", "rest", "console");

    noClasses()
        .that()
        .resideInAPackage("org.vendplan." + service + "..")
        .and()
        .resideOutsideOfPackages(outer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(outer)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus..",
            "io.smallrye..",
            "io.vertx..",
            "jakarta.enterprise..",
            "jakarta.inject..",
            "jakarta.ws..",
            "org.apache.kafka..",
            "org.hibernate..",
            "org.vendplan.runtime..")
        .check(CODE);
  }

  @ParameterizedTest
  @MethodSource("services")
  void useCasesKnowNoEdge(String service) {
    noClasses()
        .that()
        .resideInAnyPackage(packagesOf(service, "application"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(edgesOf(service))
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.ws..", "io.quarkus.qute..", "io.vertx..", "org.apache.kafka..")
        .check(CODE);
  }

  @ParameterizedTest
  @MethodSource("services")
  void aStoreIsReachedOnlyThroughItsRepository(String service) {
    String[] store = packagesOf(service, "store");

    classes()
        .that()
        .resideInAnyPackage(store)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(store)
        .check(CODE);
  }

  @ParameterizedTest
  @MethodSource("services")
  void anEdgeOnlyCallsUseCases(String service) {
    noClasses()
        .that()
        .resideInAnyPackage(edgesOf(service))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.vendplan\\..*(Repository|Database|Outbox|Lifecycle|NetworkCatalog|EndedJobs)")
        .orShould()
        .accessClassesThat()
        .haveSimpleName("Transaction")
        .check(CODE);
  }
}
