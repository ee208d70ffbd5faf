package org.quakebrake.cli.station;

import com.digitalpetri.modbus.client.ModbusTcpClient;
import com.digitalpetri.modbus.exceptions.ModbusExecutionException;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.tcp.client.NettyTcpClientTransport;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.bridge.Address;

/**
 * Two coils over Modbus TCP, written together. The first is on while trains may run. The second
 * changes with each write while they may, for a watchdog relay to time out on.
 */
final class ModbusRelay implements Relay {
  static final int USUAL_PORT = 502;

  private static final Duration PULSE = Duration.ofMillis(250);
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  /** Held here because a logger that nobody holds forgets its level. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("com.digitalpetri");

  private final Address address;
  private final int unit;
  private final int coil;
  private @Nullable ModbusTcpClient client;
  private volatile boolean broken;
  private boolean pulseIsOn;

  ModbusRelay(Address address, int unit, int coil) {
    this.address = address;
    this.unit = unit;
    this.coil = coil;
  }

  @Override
  public Duration pulse() {
    return PULSE;
  }

  @Override
  public void prepare() throws IOException {
    if (client != null && client.isConnected() && !broken) {
      return;
    }
    LIBRARY_LOG.setLevel(Level.OFF);
    close();
    client =
        ModbusTcpClient.create(
            NettyTcpClientTransport.create(
                transport ->
                    transport
                        .setHostname(address.host())
                        .setPort(address.port())
                        .setConnectTimeout(PATIENCE)
                        .setConnectPersistent(false)
                        .setReconnectLazy(true)),
            config -> config.setRequestTimeout(PATIENCE));
    try {
      client.connect();
      broken = false;
    } catch (ModbusExecutionException e) {
      throw new IOException(e);
    }
  }

  @Override
  public CompletableFuture<?> set(boolean closed) {
    pulseIsOn = closed && !pulseIsOn;
    byte[] coils = {(byte) ((closed ? 1 : 0) | (pulseIsOn ? 2 : 0))};
    return Objects.requireNonNull(client)
        .writeMultipleCoilsAsync(unit, new WriteMultipleCoilsRequest(coil, 2, coils))
        .toCompletableFuture()
        .whenComplete((answer, failure) -> broken = broken || failure != null);
  }

  @Override
  public void close() {
    if (client != null) {
      try {
        client.disconnect();
      } catch (ModbusExecutionException e) {
        LIBRARY_LOG.log(Level.FINE, "The connection was gone already", e);
      }
      client = null;
    }
  }

  @Override
  public String toString() {
    return "The Modbus relay at " + address;
  }
}
