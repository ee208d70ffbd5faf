package org.quakebrake.ejb.messaging;

import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import java.nio.charset.StandardCharsets;
import org.quakebrake.ejb.node.StartupGate;

/** Hears what the nodes tell each other. */
@MessageDriven(
    activationConfig = {
      @ActivationConfigProperty(propertyName = "resourceAdapter", propertyValue = "artemis"),
      @ActivationConfigProperty(propertyName = "destination", propertyValue = Addresses.NOTICES),
      @ActivationConfigProperty(
          propertyName = "destinationType",
          propertyValue = "jakarta.jms.Topic"),
      @ActivationConfigProperty(propertyName = "useJNDI", propertyValue = "false"),
      @ActivationConfigProperty(propertyName = "setupInterval", propertyValue = "500"),
      @ActivationConfigProperty(propertyName = "maxSession", propertyValue = "1")
    })
@TransactionManagement(TransactionManagementType.BEAN)
public class NoticeListener implements MessageListener {
  @Inject private StartupGate startupGate;
  @Inject private Nodes nodes;

  @Override
  public void onMessage(Message message) {
    startupGate.await();
    String node = Bodies.property(message, Nodes.NODE);
    String subject = Bodies.property(message, Nodes.SUBJECT);
    if (node != null && subject != null) {
      byte[] json = Bodies.bytes(Addresses.NOTICES, message, Integer.MAX_VALUE);
      nodes.heard(new Notice(node, subject, new String(json, StandardCharsets.UTF_8)));
    }
  }
}
