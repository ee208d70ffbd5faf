package org.quakebrake.ejb.messaging;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.jms.ConnectionFactory;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Gives each sender a connection of its own, so that a slow one holds up no other. */
@ApplicationScoped
public class BrokerSenders {
  @Resource(lookup = "jms/quakebrake")
  private ConnectionFactory immediate;

  @Resource(lookup = "jms/quakebrake-confirmed")
  private ConnectionFactory confirmed;

  private final List<BrokerSender> channels = new CopyOnWriteArrayList<>();

  /** A channel whose sends wait for nothing, not even a persistent one for the broker's disk. */
  public BrokerSender immediate() {
    return remember(new BrokerSender(immediate));
  }

  /** A channel whose persistent sends return once the broker has written them. */
  public BrokerSender confirmed() {
    return remember(new BrokerSender(confirmed));
  }

  @PreDestroy
  void close() {
    channels.forEach(BrokerSender::close);
  }

  private BrokerSender remember(BrokerSender channel) {
    channels.add(channel);
    return channel;
  }
}
