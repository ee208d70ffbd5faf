package org.quakebrake.ejb.warning;

import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.Bodies;
import org.quakebrake.ejb.messaging.Dropped;
import org.quakebrake.ejb.node.StartupGate;
import org.quakebrake.formats.warning.Telegrams;

/** Takes telegrams from their queue. */
@MessageDriven(
    activationConfig = {
      @ActivationConfigProperty(propertyName = "resourceAdapter", propertyValue = "artemis"),
      @ActivationConfigProperty(propertyName = "destination", propertyValue = Addresses.WARNINGS),
      @ActivationConfigProperty(
          propertyName = "destinationType",
          propertyValue = "jakarta.jms.Queue"),
      @ActivationConfigProperty(propertyName = "useJNDI", propertyValue = "false"),
      @ActivationConfigProperty(propertyName = "setupInterval", propertyValue = "500"),
      @ActivationConfigProperty(propertyName = "maxSession", propertyValue = "1")
    })
@TransactionManagement(TransactionManagementType.BEAN)
public class WarningListener implements MessageListener {
  @Inject private StartupGate startupGate;
  @Inject private TelegramIntake warnings;
  @Inject private Dropped dropped;

  @Override
  public void onMessage(Message message) {
    startupGate.await();
    try {
      if (warnings.take(Bodies.bytes("telegram", message, Telegrams.MOST_BYTES)).isEmpty()) {
        throw new IllegalStateException("The broker was lost; it will deliver the telegram again");
      }
    } catch (BadInputException bad) {
      dropped.message(Addresses.WARNINGS, bad);
    }
  }
}
