package org.quakebrake.ejb.notification;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.security.NoSuchAlgorithmException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLContext;
import org.quakebrake.analysis.report.ReportWords;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.node.QuietLog;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;

/**
 * Works off the queue, on the deciding node. Each lane of each recipient has a thread while it
 * sends, so one that hangs holds up no other; and all of them give way to the engine's.
 */
@ApplicationScoped
public class NotificationSender {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration LOOK_AGAIN = Duration.ofSeconds(1);

  /** Mail servers limit a client's connections, and a crew's warning must still get one. */
  private static final int ORDINARY_MAILS_AT_ONCE = 10;

  /** Mail that leaves later than this says so. */
  private static final Duration LATE = Duration.ofMinutes(2);

  @Inject private NotificationQueue queue;
  @Inject private Recipients recipients;
  @Inject private Situations situations;
  @Inject private DatabaseHealth database;
  @Inject private Workers workers;
  @Inject private Clock clock;

  private final QuietLog log = new QuietLog(NotificationSender.class);
  private final Semaphore work = new Semaphore(0);
  private final Semaphore ordinaryMails = new Semaphore(ORDINARY_MAILS_AT_ONCE);
  private final Set<String> busyLanes = ConcurrentHashMap.newKeySet();
  private final Set<String> sentAhead = ConcurrentHashMap.newKeySet();
  private volatile AddressBook book = AddressBook.EMPTY;
  private MailTransport mail;
  private WebhookTransport webhooks;

  @PostConstruct
  void open() {
    try {
      SSLContext tls = SSLContext.getDefault();
      mail = new MailTransport(tls.getSocketFactory(), TIMEOUT);
      webhooks = new WebhookTransport(tls, TIMEOUT);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("The trusted certificates cannot be read", e);
    }
  }

  /** The recipients as they were last read. It never waits for the database. */
  AddressBook book() {
    return book;
  }

  void readBook() {
    book = recipients.addressBook();
  }

  /** Says that there may be something to send. */
  void wake() {
    work.release();
  }

  /** Waits for work, for a second at most, and starts whatever is due. */
  void round() throws InterruptedException {
    if (work.tryAcquire(LOOK_AGAIN.toMillis(), TimeUnit.MILLISECONDS)) {
      work.drainPermits();
    }
    if (database.up()) {
      workers.givingWay(this::startWhatIsDue);
    }
  }

  /**
   * Sends a crew's warning from memory, since that must not wait for the database. Once it is
   * stored too, the queue takes over.
   *
   * @param unstored gets the warning, and holds it until it is stored
   */
  void sendAhead(Notification warning, Set<Notification> unstored) {
    sentAhead.add(warning.id());
    unstored.add(warning);
    inBackground(() -> tryUntilStored(warning, unstored), () -> sentAhead.remove(warning.id()));
  }

  private void tryUntilStored(Notification warning, Set<Notification> unstored) {
    Backoff backoff = Backoff.of(warning.topic());
    Optional<SendFailure> failure = deliver(warning);
    Instant tried = clock.instant();
    int attempts = 1;
    while (unstored.contains(warning) && pause(LOOK_AGAIN)) {
      Optional<Instant> next = backoff.next(warning.created(), attempts, tried);
      if (failure.filter(last -> !last.isFinal()).isPresent()
          && next.filter(due -> backoff.isOver(due, clock.instant())).isPresent()) {
        failure = deliver(warning);
        tried = clock.instant();
        attempts++;
      }
    }
    record(warning, failure, tried);
  }

  private void startWhatIsDue() {
    readBook();
    if (!situations.ledHere()) {
      return;
    }
    for (Notification message : queue.due(clock.instant())) {
      if (sentAhead.contains(message.id()) || busyLanes.contains(message.lane())) {
        continue;
      }
      boolean limited = isOrdinaryMail(message);
      if (!limited || ordinaryMails.tryAcquire()) {
        busyLanes.add(message.lane());
        inBackground(
            () -> attempt(message),
            () -> {
              ordinaryMails.release(limited ? 1 : 0);
              busyLanes.remove(message.lane());
            });
      }
    }
  }

  private boolean isOrdinaryMail(Notification message) {
    return message.topic() != NotificationTopic.CREW_WARNING
        && book.find(message.recipient())
            .filter(to -> to.medium() == Recipient.Medium.MAIL)
            .isPresent();
  }

  private void inBackground(Runnable sending, Runnable afterwards) {
    workers.once(
        "notification",
        () -> {
          boolean finished = false;
          try {
            workers.givingWay(sending);
            finished = true;
          } catch (RuntimeException e) {
            if (!workers.closed()) {
              log.failed("A notification could not be worked on, and will be tried again", e);
            }
          } finally {
            afterwards.run();
            work.release(finished ? 1 : 0);
          }
        });
  }

  private void attempt(Notification message) {
    if (queue.claim(message.id(), clock.instant())) {
      Optional<SendFailure> failure = deliver(message);
      record(message, failure, clock.instant());
    }
  }

  private Optional<SendFailure> deliver(Notification message) {
    AddressBook known = book;
    Recipient to =
        known
            .find(message.recipient())
            .filter(found -> found.enabled() || message.topic() == NotificationTopic.TEST)
            .orElse(null);
    if (to == null) {
      return Optional.of(new SendFailure(SendFailure.Cause.WITHDRAWN, ""));
    }
    Instant now = clock.instant();
    if (to.medium() == Recipient.Medium.WEBHOOK) {
      return webhooks.send(to, Objects.requireNonNull(known.keys().get(to.id())), message, now);
    }
    MailServer server = known.mailServer();
    if (server == null) {
      return Optional.of(new SendFailure(SendFailure.Cause.NO_MAIL_SERVER, ""));
    }
    Duration age = Duration.between(message.created(), now);
    String remark =
        age.compareTo(LATE) > 0
            ? new ReportWords(MessageComposer.class, to.locale(), ZoneOffset.UTC)
                    .text("late", age.toMinutes())
                + "\n\n"
            : "";
    return mail.send(server, known.mailPassword(), to, message, remark + message.text());
  }

  /** Waits out a database that is down, so that what was sent is not sent again. */
  private void record(Notification message, Optional<SendFailure> failure, Instant at) {
    while (!database.up()) {
      if (!pause(LOOK_AGAIN)) {
        return;
      }
    }
    queue.attempted(message.id(), failure.orElse(null), at);
  }

  /** False once the node is ending. */
  private boolean pause(Duration length) {
    LockSupport.parkNanos(length.toNanos());
    return !workers.closed();
  }
}
