package org.quakebrake.ejb.notification;

import jakarta.annotation.Resource;
import jakarta.annotation.security.DeclareRoles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceData;

/** Changes the recipients, and has messages sent, on behalf of the caller. */
@Stateless
@DeclareRoles({Role.DISPATCHER_NAME, Role.ADMINISTRATOR_NAME})
@RolesAllowed(Role.ADMINISTRATOR_NAME)
public class NotificationAdministration {
  @Resource private SessionContext context;
  @Inject private Recipients recipients;
  @Inject private NotificationQueue queue;
  @Inject private AuditLog audit;
  @Inject private ReferenceData reference;
  @Inject private Node node;
  @Inject private Clock clock;

  /** An empty key keeps the stored one. */
  public void save(Recipient recipient, String key) {
    recipients.save(recipient, key, caller());
  }

  public void remove(Recipient seen) {
    recipients.remove(seen, caller());
  }

  /** An empty password keeps the stored one. */
  public void setMailServer(MailServer server, String password) {
    recipients.setMailServer(server, password, caller());
  }

  public void removeMailServer() {
    recipients.removeMailServer(caller());
  }

  /** Queues a message that says only that it is a test. */
  public void test(Recipient recipient) {
    MessageComposer composer =
        new MessageComposer(
            node.status(),
            clock.instant(),
            reference.zone(),
            reference.segments(),
            reference.assets());
    queue.add(List.of(composer.test(recipient, caller())));
    audit.record(caller(), "notification.test", recipient.name(), recipient.shownAddress());
  }

  /** False if it has been sent meanwhile. */
  @RolesAllowed(Role.DISPATCHER_NAME)
  public boolean retry(String id) {
    Optional<Notification> retried = queue.retry(id);
    retried.ifPresent(
        message ->
            audit.record(
                caller(), "notification.retry", message.recipientName(), message.subject()));
    return retried.isPresent();
  }

  private String caller() {
    return context.getCallerPrincipal().getName();
  }
}
