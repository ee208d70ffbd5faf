package org.quakebrake.cli.station;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A relay module on loopback that takes "write multiple coils", after the Modbus specification. */
final class ModbusSimulator implements AutoCloseable {
  private static final int WRITE_COILS = 15;

  /** One write of two coils. */
  record Write(int unit, int coil, boolean contact, boolean pulse) {}

  final List<Write> writes = new CopyOnWriteArrayList<>();

  /** While set, requests get no answer, as behind a cut cable. */
  volatile boolean cut;

  private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());

  ModbusSimulator() throws IOException {
    Thread thread = new Thread(this::serve);
    thread.setDaemon(true);
    thread.start();
  }

  String address() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  boolean isClosed() {
    return !writes.isEmpty() && writes.get(writes.size() - 1).contact();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void serve() {
    while (!listener.isClosed()) {
      try (Socket client = listener.accept()) {
        DataInputStream in = new DataInputStream(client.getInputStream());
        while (true) {
          byte[] request = new byte[14];
          in.readFully(request);
          ByteBuffer fields = ByteBuffer.wrap(request);
          if (!cut && fields.get(7) == WRITE_COILS && fields.getShort(10) == 2) {
            int bits = fields.get(13);
            writes.add(
                new Write(fields.get(6), fields.getShort(8), (bits & 1) != 0, (bits & 2) != 0));
            client.getOutputStream().write(fields.putShort(4, (short) 6).array(), 0, 12);
          }
        }
      } catch (IOException hungUp) {
        Thread.onSpinWait();
      }
    }
  }
}
