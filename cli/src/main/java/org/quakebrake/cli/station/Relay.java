package org.quakebrake.cli.station;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** The device that holds the contact. One thread drives it. */
interface Relay extends AutoCloseable {
  /** How often it is told again. The device opens by itself when the telling stops. */
  Duration pulse();

  /** Gets ready to be told, which may take a while. */
  default void prepare() throws IOException {}

  /** Starts to tell it, without waiting. An opening overtakes a closing that is under way. */
  CompletableFuture<?> set(boolean closed) throws IOException;

  @Override
  void close();
}
