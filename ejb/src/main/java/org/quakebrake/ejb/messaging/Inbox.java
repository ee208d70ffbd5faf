package org.quakebrake.ejb.messaging;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** The way to the deciding node, from any node. */
@ApplicationScoped
public class Inbox {
  @Inject private BrokerSenders channels;
  private BrokerSender channel;

  @PostConstruct
  void open() {
    channel = channels.immediate();
  }

  /** False if the broker cannot be reached. */
  public boolean send(Input input) {
    return channel.send(Addresses.OBSERVATIONS, input, false);
  }
}
