package org.quakebrake.ejb.journal;

import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.logging.Logger;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.Bodies;
import org.quakebrake.ejb.messaging.Inbox;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.StartupGate;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.Writes;
import org.quakebrake.formats.input.Json;

/** The receiving end of the journal: stores each batch, then tells the deciding node. */
@MessageDriven(
    activationConfig = {
      @ActivationConfigProperty(propertyName = "resourceAdapter", propertyValue = "artemis"),
      @ActivationConfigProperty(propertyName = "destination", propertyValue = Addresses.JOURNAL),
      @ActivationConfigProperty(
          propertyName = "destinationType",
          propertyValue = "jakarta.jms.Queue"),
      @ActivationConfigProperty(propertyName = "useJNDI", propertyValue = "false"),
      @ActivationConfigProperty(propertyName = "setupInterval", propertyValue = "500"),
      @ActivationConfigProperty(propertyName = "maxSession", propertyValue = "1")
    })
@TransactionManagement(TransactionManagementType.BEAN)
public class JournalListener implements MessageListener {
  private static final Logger LOG = Logger.getLogger(JournalListener.class.getName());

  @Inject private StartupGate startupGate;
  @Inject private Workers workers;
  @Inject private Writes writes;
  @Inject private JournalStore records;
  @Inject private Inbox inbox;

  @Override
  public void onMessage(Message message) {
    startupGate.await();
    workers.givingWay(() -> store(message));
  }

  private void store(Message message) {
    String json =
        new String(
            Bodies.bytes(Addresses.JOURNAL, message, Integer.MAX_VALUE), StandardCharsets.UTF_8);
    try {
      store(Json.read(Addresses.JOURNAL, json, Batch.class));
    } catch (BadInputException unreadable) {
      // Delivered again and again, it would keep every later entry from the database.
      LOG.severe(unreadable.getMessage() + "; this part of the record is only here: " + json);
    }
  }

  private void store(Batch batch) {
    boolean whole = writes.insist(batch.lines(), records::store);
    List<String> releases = whole ? batch.waitingReleases() : List.of();
    if (!releases.isEmpty() || !batch.marks().isEmpty()) {
      // If this is lost, so are pulses, and the recovery that follows finds the releases.
      inbox.send(new Input.Stored(releases, batch.marks()));
    }
  }
}
