package io.snell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SNELL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.snell");

  @Test
  void aRequestFlowsFromWebToJobToEngine() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("web")
        .definedBy("io.snell.web..")
        .layer("job")
        .definedBy("io.snell.job..")
        .layer("database")
        .definedBy("io.snell.database..")
        .layer("engine")
        .definedBy("io.snell.engine..")
        .whereLayer("web")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("job")
        .mayOnlyBeAccessedByLayers("web")
        .whereLayer("engine")
        .mayNotAccessAnyLayer()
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
}
