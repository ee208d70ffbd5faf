package org.quakebrake.cli.station;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A shell command that is run every second with one more word: {@code closed} or {@code open}. */
final class CommandRelay implements Relay {
  private static final Duration PULSE = Duration.ofSeconds(1);
  private static final long CLOSING_S = 2;

  /** An opening is not cut short until it is beyond hope. */
  private static final long OPENING_S = 30;

  private final String command;
  private @Nullable Process running;
  private AtomicBoolean overtaken = new AtomicBoolean();

  CommandRelay(String command) {
    this.command = command;
  }

  @Override
  public Duration pulse() {
    return PULSE;
  }

  @Override
  public CompletableFuture<?> set(boolean closed) throws IOException {
    // A closing that ran on could undo the opening.
    overtaken.set(true);
    if (running != null && running.isAlive()) {
      end(running);
    }
    AtomicBoolean replaced = new AtomicBoolean();
    overtaken = replaced;
    Process process =
        new ProcessBuilder("/bin/sh", "-c", command + " \"$1\"", "sh", closed ? "closed" : "open")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    running = process;
    process.getOutputStream().close();
    return process
        .onExit()
        .orTimeout(closed ? CLOSING_S : OPENING_S, TimeUnit.SECONDS)
        .thenAccept(
            ended -> {
              if (ended.exitValue() != 0 && !replaced.get()) {
                throw new IllegalStateException("exit status " + ended.exitValue());
              }
            });
  }

  @Override
  public void close() {
    // The last command is an opening, which may go on after this program.
  }

  @Override
  public String toString() {
    return "The contact command";
  }

  private static void end(Process process) {
    List<ProcessHandle> started = process.descendants().toList();
    process.destroyForcibly();
    started.forEach(ProcessHandle::destroyForcibly);
  }
}
