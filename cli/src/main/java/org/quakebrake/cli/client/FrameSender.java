package org.quakebrake.cli.client;

import jakarta.jms.DeliveryMode;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSProducer;
import jakarta.jms.JMSRuntimeException;
import jakarta.jms.Queue;
import java.nio.charset.StandardCharsets;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.stream.FrameJson;

/** Sends frames to a server with its gateway's login. One thread at a time may use it. */
public final class FrameSender implements AutoCloseable {
  private final JMSContext context;
  private final JMSProducer producer;
  private final Queue frames;

  public FrameSender(Connection connection) {
    this(Broker.connect(connection, connection.accounts().station()));
  }

  /** Sends through this context, and closes it in the end. */
  public FrameSender(JMSContext context) {
    this.context = context;
    frames = context.createQueue(Broker.FRAMES);
    producer =
        context
            .createProducer()
            .setDeliveryMode(DeliveryMode.NON_PERSISTENT)
            .setDisableMessageID(true);
  }

  public void send(Frame frame) {
    send(frame.station(), FrameJson.write(frame).getBytes(StandardCharsets.UTF_8));
  }

  /** Sends a body of JSON or miniSEED. A context that reconnects waits for the broker's return. */
  public void send(String group, byte[] body) {
    try {
      producer.setProperty(Broker.GROUP, group).send(frames, body);
    } catch (JMSRuntimeException e) {
      throw new CommandFailure("the broker did not take a frame: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    context.close();
  }
}
