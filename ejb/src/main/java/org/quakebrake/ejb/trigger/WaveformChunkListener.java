package org.quakebrake.ejb.trigger;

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
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.Writes;

/** Stores the waveforms that any node has sent. */
@MessageDriven(
    activationConfig = {
      @ActivationConfigProperty(propertyName = "resourceAdapter", propertyValue = "artemis"),
      @ActivationConfigProperty(propertyName = "destination", propertyValue = Addresses.WAVEFORMS),
      @ActivationConfigProperty(
          propertyName = "destinationType",
          propertyValue = "jakarta.jms.Queue"),
      @ActivationConfigProperty(propertyName = "useJNDI", propertyValue = "false"),
      @ActivationConfigProperty(propertyName = "setupInterval", propertyValue = "500"),
      @ActivationConfigProperty(propertyName = "maxSession", propertyValue = "1")
    })
@TransactionManagement(TransactionManagementType.BEAN)
public class WaveformChunkListener implements MessageListener {
  @Inject private StartupGate startupGate;
  @Inject private Workers workers;
  @Inject private Writes writes;
  @Inject private Waveforms waveforms;
  @Inject private Dropped dropped;

  @Override
  public void onMessage(Message message) {
    startupGate.await();
    workers.givingWay(() -> store(message));
  }

  private void store(Message message) {
    try {
      writes.insist(
          Bodies.json(Addresses.WAVEFORMS, message, WaveformChunkOutbox.Pieces.class).pieces(),
          waveforms::store);
    } catch (BadInputException bad) {
      dropped.message(Addresses.WAVEFORMS, bad);
    }
  }
}
