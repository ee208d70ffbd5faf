package org.quakebrake.ear.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.testing.SharedData;

/** Holds each module to what it may use. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of("core", "formats", "analysis", "ejb", "web", "cli")
                  .map(module -> SharedData.projectRoot().resolve(module).resolve("target/classes"))
                  .toList());

  @Test
  void modulesUseOnlyThoseBeneathThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("org.quakebrake.core..")
        .layer("formats")
        .definedBy("org.quakebrake.formats..")
        .layer("analysis")
        .definedBy("org.quakebrake.analysis..")
        .layer("ejb")
        .definedBy("org.quakebrake.ejb..")
        .layer("web")
        .definedBy("org.quakebrake.web..")
        .layer("cli")
        .definedBy("org.quakebrake.cli..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("formats")
        .mayOnlyAccessLayers("core")
        .whereLayer("analysis")
        .mayOnlyAccessLayers("core", "formats")
        .whereLayer("ejb")
        .mayOnlyAccessLayers("core", "formats", "analysis")
        .whereLayer("web")
        .mayOnlyAccessLayers("ejb", "core", "formats", "analysis")
        .whereLayer("cli")
        .mayOnlyAccessLayers("core", "formats", "analysis")
        .check(PRODUCT);
  }

  @Test
  void coreKnowsNoContainerBrokerOrDatabase() {
    noClasses()
        .that()
        .resideInAPackage("org.quakebrake.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "jakarta..",
            "java.sql..",
            "javax.sql..",
            "org.hibernate..",
            "org.flywaydb..",
            "org.apache.activemq..")
        .check(PRODUCT);
  }

  @Test
  void theWebModuleLeavesTheDatabaseAndTheBrokerToTheBeans() {
    noClasses()
        .that()
        .resideInAPackage("org.quakebrake.web..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "jakarta.persistence..", "org.hibernate..", "javax.sql..", "jakarta.jms..")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.quakebrake.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void nothingDeserialisesJavaObjects() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("java.io.ObjectInputStream")
        .orShould()
        .callMethod("jakarta.jms.ObjectMessage", "getObject")
        .check(PRODUCT);
  }
}
