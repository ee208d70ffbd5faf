package org.quakebrake.ejb.engine;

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
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.QuietLog;
import org.quakebrake.ejb.node.StartupGate;

/** The one active consumer of what the deciding node is told. */
@MessageDriven(
    activationConfig = {
      @ActivationConfigProperty(propertyName = "resourceAdapter", propertyValue = "artemis"),
      @ActivationConfigProperty(
          propertyName = "destination",
          propertyValue = Addresses.OBSERVATIONS),
      @ActivationConfigProperty(
          propertyName = "destinationType",
          propertyValue = "jakarta.jms.Queue"),
      @ActivationConfigProperty(propertyName = "useJNDI", propertyValue = "false"),
      @ActivationConfigProperty(propertyName = "setupInterval", propertyValue = "500"),
      @ActivationConfigProperty(propertyName = "maxSession", propertyValue = "1")
    })
@TransactionManagement(TransactionManagementType.BEAN)
public class ObservationListener implements MessageListener {
  private static final QuietLog LOG = new QuietLog(ObservationListener.class);

  @Inject private StartupGate startupGate;
  @Inject private EngineHost engineHost;

  @Override
  public void onMessage(Message message) {
    startupGate.await();
    try {
      engineHost.take(Bodies.json(Addresses.OBSERVATIONS, message, Input.class));
    } catch (BadInputException bad) {
      LOG.dropped(bad);
    }
  }
}
