package org.quakebrake.ejb.control;

import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.Bodies;
import org.quakebrake.ejb.messaging.Dropped;
import org.quakebrake.ejb.messaging.Inbox;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.StartupGate;
import org.quakebrake.formats.input.Json;

/** Passes train control's acknowledgements on to the deciding node. */
@MessageDriven(
    activationConfig = {
      @ActivationConfigProperty(propertyName = "resourceAdapter", propertyValue = "artemis"),
      @ActivationConfigProperty(propertyName = "destination", propertyValue = Addresses.ACKS),
      @ActivationConfigProperty(
          propertyName = "destinationType",
          propertyValue = "jakarta.jms.Queue"),
      @ActivationConfigProperty(propertyName = "useJNDI", propertyValue = "false"),
      @ActivationConfigProperty(propertyName = "setupInterval", propertyValue = "500"),
      @ActivationConfigProperty(propertyName = "maxSession", propertyValue = "1")
    })
@TransactionManagement(TransactionManagementType.BEAN)
public class AcknowledgementListener implements MessageListener {
  private static final String SOURCE = "an acknowledgement";
  private static final int LIMIT_BYTES = 16 * 1024;

  record Acknowledgement(@Nullable String order) {}

  @Inject private StartupGate startupGate;
  @Inject private Inbox inbox;
  @Inject private Dropped dropped;

  @Override
  public void onMessage(Message message) {
    startupGate.await();
    try {
      String json = new String(Bodies.bytes(SOURCE, message, LIMIT_BYTES), StandardCharsets.UTF_8);
      String order = Json.read(SOURCE, json, Acknowledgement.class).order();
      if (order == null) {
        throw new BadInputException(SOURCE, "it has no \"order\"");
      }
      // If this is lost, the order is sent again, and so acknowledged again.
      inbox.send(
          new Input.Acknowledged(order, Objects.requireNonNullElse(Bodies.sender(message), "")));
    } catch (BadInputException bad) {
      dropped.message(Addresses.ACKS, bad);
    }
  }
}
