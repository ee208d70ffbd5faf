package org.quakebrake.ejb.messaging;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;

/**
 * What the nodes tell each other, over a topic. Each says hello twice a second, which shows who
 * else is there and, as the echo comes back, that the broker works.
 */
@ApplicationScoped
public class Nodes {
  static final String NODE = "node";
  static final String SUBJECT = "subject";
  private static final String HELLO = "hello";
  private static final String CHANGED = "changed";
  private static final Duration HELLO_PAUSE = Duration.ofMillis(500);
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final Duration FORGOTTEN_AFTER = Duration.ofSeconds(30);

  @Inject private Node node;
  @Inject private BrokerSenders channels;
  @Inject private Workers workers;
  @Inject private Event<Notice> notices;
  @Inject private Event<Changed> changes;
  @Inject private Stopwatch lastEcho;
  @Inject private Stopwatch otherHeard;

  private final Set<String> untold = ConcurrentHashMap.newKeySet();
  private final BlockingQueue<Changed> unhandled = new LinkedBlockingQueue<>();
  private final AtomicLong hellos = new AtomicLong();
  private BrokerSender channel;
  private volatile long echoed;
  private volatile boolean sending;

  @PostConstruct
  void open() {
    channel = channels.immediate();
  }

  public void start() {
    workers.every("hello", HELLO_PAUSE, this::sayHello);
    workers.every("changes", Duration.ZERO, this::handleChange);
  }

  /**
   * Has {@link Changed} fired on every other node within a second. Call it once the change is
   * committed. It never blocks, and a broker outage only delays it.
   */
  public void changed(String subject) {
    untold.add(subject);
  }

  /** Has a {@link Notice} fired on every other node, if there is any. */
  public void tell(String subject, Object content) {
    if (!alone()) {
      send(subject, content);
    }
  }

  public boolean alone() {
    return !otherHeard.within(FORGOTTEN_AFTER);
  }

  /** Whether messages get to the broker and back. */
  public boolean brokerUp() {
    return sending && lastEcho.within(PATIENCE);
  }

  void heard(Notice notice) {
    if (notice.node().equals(node.id())) {
      notice.about(HELLO, Long.class).ifPresent(this::echo);
      return;
    }
    otherHeard.restart();
    notice.about(CHANGED, String.class).map(Changed::new).ifPresent(this::queue);
    notices.fire(notice);
  }

  private void echo(long number) {
    // Before the first echo, only another node can have changed what this one loaded at its start.
    if (echoed == 0 ? !alone() : number != echoed + 1) {
      queue(Changed.ANYTHING);
    }
    echoed = number;
    lastEcho.restart();
  }

  private void queue(Changed change) {
    if (!unhandled.contains(change)) {
      unhandled.add(change);
    }
  }

  private void handleChange() throws InterruptedException {
    Changed change = unhandled.take();
    try {
      changes.fire(change);
    } catch (RuntimeException e) {
      Thread.sleep(PATIENCE.toMillis());
      queue(change);
      throw e;
    }
  }

  private void sayHello() {
    sending = send(HELLO, hellos.incrementAndGet());
    for (String subject : List.copyOf(untold)) {
      untold.remove(subject);
      if (!send(CHANGED, subject)) {
        untold.add(subject);
      }
    }
  }

  private boolean send(String subject, Object content) {
    return channel.send(
        Addresses.NOTICES, content, false, Map.of(NODE, node.id(), SUBJECT, subject));
  }
}
