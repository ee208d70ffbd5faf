package org.quakebrake.ejb.stream;

import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.drill.DrillPlayer;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.Bodies;
import org.quakebrake.ejb.node.Overflows;
import org.quakebrake.ejb.node.StartupGate;
import org.quakebrake.formats.input.Limits;

/** Receives frames. The broker gives each station's to one consumer, so they stay in order. */
@MessageDriven(
    activationConfig = {
      @ActivationConfigProperty(propertyName = "resourceAdapter", propertyValue = "artemis"),
      @ActivationConfigProperty(propertyName = "destination", propertyValue = Addresses.FRAMES),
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
public class FrameListener implements MessageListener {
  // Payara fills these in from system properties. Frames have connections of their own, on which
  // acknowledgements may gather; the adapter heeds that only if the connector is named too.
  static final String CONSUMERS = "${quakebrake.frames.consumers}";
  static final String CONNECTION = "${quakebrake.frames.connection}";
  static final String CONNECTOR =
      "org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnectorFactory";

  /** Marks a message that only warms the path up. */
  public static final String REHEARSAL = "quakebrake_rehearsal";

  @Inject private StartupGate startupGate;
  @Inject private FrameProcessor processor;
  @Inject private Overflows overflows;

  @Override
  public void onMessage(Message message) {
    startupGate.await();
    try {
      if (Bodies.property(message, Limits.HELD_BACK_PROPERTY) != null) {
        overflows.reached(Overflows.Queue.FRAMES);
      }
      processor.process(
          Bodies.bytes(Addresses.FRAMES, message, Limits.FRAME_BYTES),
          Bodies.sender(message),
          Bodies.property(message, REHEARSAL) != null,
          Bodies.property(message, DrillPlayer.DRILL_PROPERTY));
    } catch (BadInputException bad) {
      processor.refuse(bad);
    }
  }
}
