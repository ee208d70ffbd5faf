package org.quakebrake.ear.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.quakebrake.ear.testing.Launched;
import org.quakebrake.ear.testing.Programs;
import org.quakebrake.ear.testing.TestServer;

/**
 * The installable archive, away from the checkout, with a Java that has no compiler and no Maven.
 */
@Execution(ExecutionMode.CONCURRENT)
class ArchiveIT {
  private static final String JRE_MODULES =
      "java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.naming.dns,jdk.naming.rmi,jdk.net,jdk.security.auth,jdk.unsupported,jdk.zipfs";

  @TempDir static Path folder;
  private static Path installed;
  private static Path jre;
  private static Path tools;

  @BeforeAll
  static void unpack() throws IOException {
    Path archive = Path.of(System.getProperty("quakebrake.archive"));
    Programs.require(Files.exists(archive), "-Dquick builds no archive");
    installed = Files.createDirectory(folder.resolve("control room"));
    jre = folder.resolve("java runtime");
    run("tar", "-xzf", archive.toString(), "-C", installed.toString(), "--strip-components=1");
    run(
        Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
        "--add-modules",
        JRE_MODULES,
        "--output",
        jre.toString());
    tools = Files.createDirectory(folder.resolve("tools"));
    for (String tool : List.of("bash", "dirname", "readlink", "sed")) {
      Files.createSymbolicLink(tools.resolve(tool), Programs.onPath(tool));
    }
  }

  @Test
  void theDemoShowsAStopAReleaseAndAnIgnoredKnock() {
    List<ProcessHandle> children;
    try (Launched demo =
        launch(
            jre,
            "demo",
            "--home",
            folder.resolve("demo home").toString(),
            "--port",
            String.valueOf(TestServer.freePort()))) {
      demo.awaitLine("ready ");
      List.of(" STOP ", " RELEASE ", "No order followed the knock").forEach(demo::awaitLine);
      children = demo.handle().descendants().toList();
    }
    assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void itKnowsItsVersionAndHoldsTheServiceUnits() {
    assertThat(launch(jre, "--version").awaitLine("quakebrake "))
        .matches("quakebrake \\d+\\.\\d+\\.\\d+.*");
    assertThat(installed.resolve("share/quakebrake.service"))
        .content()
        .contains("bin/quakebrake serve", "OOMPolicy=continue");
    assertThat(installed.resolve("share/quakebrake-station.service"))
        .content()
        .contains("bin/quakebrake station");
    assertThat(installed.resolve("share/quakebrake-bridge@.service"))
        .content()
        .contains("bin/quakebrake bridge");
  }

  @Test
  void aMissingJavaIsExplainedInOneLine() {
    Launched refused = launch(null, "--version");

    Launched.awaitEnd(refused.handle());
    assertThat(refused.output()).hasLineCount(1).contains("Java is missing");
  }

  private static Launched launch(@Nullable Path javaHome, String... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(installed.resolve("bin/quakebrake").toString()),
                        Stream.of(arguments))
                    .toList())
            .directory(folder.toFile());
    command.environment().clear();
    command.environment().put("PATH", tools.toString());
    if (javaHome != null) {
      command.environment().put("JAVA_HOME", javaHome.toString());
    }
    return new Launched(command, folder.resolve(arguments[0] + ".out"));
  }

  private static void run(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
  }
}
