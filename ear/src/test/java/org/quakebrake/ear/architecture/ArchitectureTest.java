package org.quakebrake.ear.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  /** What is left out of the JDK here keeps parsers, plots, passwords, files and sockets out. */
  @Test
  void coreUsesOnlyTheJdksBasicsAndOneNumericsLibrary() {
    classes()
        .that()
        .resideInAPackage("org.quakebrake.core..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "org.quakebrake.core..",
                    "java.lang..",
                    "java.math",
                    "java.nio.charset",
                    "java.text",
                    "java.time..",
                    "java.util",
                    "java.util.concurrent..",
                    "java.util.function",
                    "java.util.random",
                    "java.util.regex",
                    "java.util.stream",
                    "org.jspecify.annotations",
                    "org.apache.commons.math3..")
                // For core's own resources.
                .or(
                    belongToAnyOf(
                        InputStream.class, IOException.class, UncheckedIOException.class)))
        .check(PRODUCT);
  }

  @Test
  void onlyTheServerKnowsAContainerOrADatabase() {
    noClasses()
        .that()
        .resideInAnyPackage("org.quakebrake.formats..", "org.quakebrake.analysis..")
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
  void eachModuleHoldsOnlyItsOwnPackages() throws IOException {
    assertThat(sources())
        .allMatch(
            file ->
                file.subpath(4, 7).equals(Path.of("org", "quakebrake").resolve(file.getName(0))));
  }

  @Test
  void noSimpleNameIsUsedTwice() throws IOException {
    assertThat(
            sources().stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theTimeOfDayComesFromAnInjectedClock() {
    noClasses()
        .that()
        .haveNameNotMatching("org.quakebrake.(cli.Main|ejb.node.Clocks)")
        .should()
        .accessTargetWhere(
            describe("the system clock is read", ArchitectureTest::readsTheSystemClock))
        .check(PRODUCT);
  }

  private static boolean readsTheSystemClock(JavaAccess<?> access) {
    String target = access.getTarget().getFullName();
    return target.matches("java\\.time\\.\\w+\\.now\\((java\\.time\\.ZoneId)?\\)")
        || target.matches("java\\.time\\.(Clock|InstantSource)\\.(system|tick[MS]).*")
        || target.equals("java.lang.System.currentTimeMillis()")
        || target.equals("java.util.Date.<init>()")
        || target.startsWith("java.util.Calendar.getInstance");
  }

  /** Every Java file, tests included, as a path from the project's root. */
  private static List<Path> sources() throws IOException {
    Path root = SharedData.projectRoot();
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("core", "formats", "analysis", "ejb", "web", "cli", "ear")) {
      try (Stream<Path> files = Files.walk(root.resolve(module).resolve("src"))) {
        files
            .filter(file -> file.toString().endsWith(".java"))
            .map(root::relativize)
            .forEach(sources::add);
      }
    }
    return sources;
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
