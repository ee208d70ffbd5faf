package org.quakebrake.ear.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.cli.Main;
import org.quakebrake.core.testing.SharedData;

/** A quakebrake command in a process of its own, with its output in a file. */
public final class Launched implements AutoCloseable {
  private final Process process;
  private final Path output;

  public Launched(ProcessBuilder command, Path output) {
    this.output = output;
    try {
      Files.createDirectories(output.getParent());
      process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** The command as this build has packaged it. */
  public static ProcessBuilder quakebrake(List<String> arguments) {
    Path root = SharedData.projectRoot();
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dquakebrake.server=" + root.resolve("ear/target/server"),
                "-cp",
                root.resolve("cli/target/lib/*").toString(),
                Main.class.getName()));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }

  /** Waits for a line with the text, and fails with the whole output if the process ends first. */
  public String awaitLine(String text) {
    Patience.await("'" + text + "' in " + output)
        .atMost(Duration.ofMinutes(15))
        .until(() -> !process.isAlive() || output().contains(text));
    return output()
        .lines()
        .filter(line -> line.contains(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("It ended without '" + text + "':\n" + output()));
  }

  public String output() {
    try {
      return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** The exit status of a process that has ended. */
  public int status() {
    return process.onExit().join().exitValue();
  }

  /** Sends SIGKILL to the process and all that it started. */
  public void kill() {
    List<ProcessHandle> all = Stream.concat(Stream.of(handle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    all.forEach(Launched::awaitEnd);
  }

  /** Sends SIGTERM, and waits for the end. */
  @Override
  public void close() {
    process.destroy();
    awaitEnd(handle());
  }

  public static void awaitEnd(ProcessHandle process) {
    // An orphan that nobody reaps counts as alive, but it no longer has a command.
    Patience.await("the end of process " + process.pid())
        .until(() -> !process.isAlive() || process.info().command().isEmpty());
  }
}
