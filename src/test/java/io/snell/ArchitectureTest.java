package io.snell;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.snell.pricing.Pricer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the layout of the packages: a request moves only downwards. */
class ArchitectureTest {
  private static final JavaClasses SNELL =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(location -> !location.contains("/io/snell/client/"))
          .importPackages("io.snell");

  /** Each package under {@code io.snell}, and the only others that it may use. */
  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "cli", List.of("pricing", "history", "request", "engine", "api", "database", "startup"),
          "web", List.of("job", "pricing", "history", "request", "engine", "api", "startup"),
          "job", List.of("pricing", "engine", "database", "startup"),
          "pricing", List.of("history", "request", "engine", "api"),
          "history", List.of("request", "engine", "api"),
          "request", List.of("engine", "api"),
          "engine", List.of(),
          "database", List.of("startup"),
          "startup", List.of(),
          "api", List.of());

  private static final String[] BELOW_JOB = packages("pricing", "history", "request", "engine");

  @Test
  void everyClassHasItsPlaceInTheLayout() {
    classes()
        .should()
        .resideInAnyPackage(packages(MAY_USE.keySet().toArray(String[]::new)))
        .orShould()
        .be(SnellApplication.class)
        .check(SNELL);
  }

  @ParameterizedTest
  @MethodSource("layers")
  void aPackageUsesOnlyThoseBelowIt(String layer) {
    String[] forbidden =
        layers()
            .filter(other -> !other.equals(layer) && !MAY_USE.get(layer).contains(other))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAnyPackage(packages(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(forbidden))
        .allowEmptyShould(true)
        .check(SNELL);
  }

  /** A worker would otherwise call upwards at run time, though no import shows it. */
  @Test
  void noPricerLiesAboveTheJobs() {
    classes()
        .that()
        .implement(Pricer.class)
        .should()
        .resideInAnyPackage(packages("pricing"))
        .check(SNELL);
  }

  @Test
  void nothingBelowJobKnowsSpringHttpOrTheDatabase() {
    DescribedPredicate<JavaClass> plainLibraries =
        resideInAnyPackage(
            "io.snell..",
            "java..",
            "",
            "tools.jackson..",
            "com.fasterxml.jackson..",
            "org.ejml..",
            "org.apache.commons..",
            "org.dhatim.fastexcel..",
            "javax.xml..",
            "org.jspecify..");
    // The generated interfaces of the routes share their package with the records.
    DescribedPredicate<JavaClass> routes =
        resideInAnyPackage("io.snell.api").and(simpleNameEndingWith("Api"));
    classes()
        .that()
        .resideInAnyPackage(BELOW_JOB)
        .should()
        .onlyDependOnClassesThat(
            plainLibraries
                .and(not(routes))
                .and(resideOutsideOfPackages("java.sql..", "java.net..")))
        .check(SNELL);
  }

  @Test
  void theWebLayerReachesTheDatabaseOnlyThroughTheInterfacesOfJob() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("web"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.snell.job.store..",
            "io.snell.job.worker..",
            "java.sql..",
            "jakarta.persistence..",
            "org.springframework.jdbc..")
        .check(SNELL);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.snell.(**)").should().beFreeOfCycles().check(SNELL);
  }

  @Test
  void theEngineUsesNoFramework() {
    classes()
        .that()
        .resideInAPackage("io.snell.engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.snell.engine..",
            "java..",
            "",
            "org.ejml..",
            "org.apache.commons..",
            "org.jspecify..")
        .check(SNELL);
  }

  @Test
  void theEngineHasNoClock() {
    noClasses()
        .that()
        .resideInAPackage("io.snell.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.time..")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(SNELL);
  }

  static Stream<String> layers() {
    return MAY_USE.keySet().stream().sorted();
  }

  private static String[] packages(String... layers) {
    return Stream.of(layers).map(layer -> "io.snell." + layer + "..").toArray(String[]::new);
  }
}
