package org.quakebrake.ejb.stream;

import io.micrometer.core.instrument.Counter;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Status;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.node.Meters;
import org.quakebrake.ejb.node.Node;

/**
 * Set up like {@link FrameListener}, but does nothing with a frame: {@code quakebrake bench}
 * measures against it. It counts only on an exercise server.
 */
@MessageDriven(
    activationConfig = {
      @ActivationConfigProperty(propertyName = "resourceAdapter", propertyValue = "artemis"),
      @ActivationConfigProperty(propertyName = "destination", propertyValue = Addresses.BASELINE),
      @ActivationConfigProperty(
          propertyName = "destinationType",
          propertyValue = "jakarta.jms.Queue"),
      @ActivationConfigProperty(propertyName = "useJNDI", propertyValue = "false"),
      @ActivationConfigProperty(
          propertyName = "connectorClassName",
          propertyValue = FrameListener.CONNECTOR),
      @ActivationConfigProperty(
          propertyName = "connectionParameters",
          propertyValue = FrameListener.CONNECTION),
      @ActivationConfigProperty(propertyName = "setupInterval", propertyValue = "500"),
      @ActivationConfigProperty(
          propertyName = "maxSession",
          propertyValue = FrameListener.CONSUMERS)
    })
@TransactionManagement(TransactionManagementType.BEAN)
public class BaselineListener implements MessageListener {
  @Inject private Node node;
  @Inject private Meters meters;
  private @Nullable Counter frames;

  @PostConstruct
  void count() {
    if (node.status() == Status.EXERCISE) {
      frames = counter(meters);
    }
  }

  @Override
  public void onMessage(Message message) {
    if (frames != null) {
      frames.increment();
    }
  }

  static Counter counter(Meters meters) {
    return Counter.builder("quakebrake.baseline.frames")
        .description("Frames that the do-nothing bean has received")
        .register(meters.registry());
  }
}
