package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.quakebrake.ejb.notification.NotificationAdministration;
import org.quakebrake.ejb.notification.NotificationQueue;
import org.quakebrake.ejb.notification.QueuedNotification;

/** Shows how far each message has got, and lets a dispatcher have one tried again. */
@Named
@ViewScoped
public class NotificationsPage implements Serializable {
  @Inject private NotificationQueue queue;
  @Inject private NotificationAdministration administration;
  @Inject private Outcomes outcomes;

  private boolean unsentOnly;
  private final Paged<QueuedNotification> rows =
      new Paged<>(
          () -> queue.count(unsentOnly), (first, count) -> queue.search(unsentOnly, first, count));

  public void retry(String id) {
    outcomes.attempt(
        () ->
            outcomes.tell(
                administration.retry(id)
                    ? "notifications.retrying"
                    : "notifications.sentMeanwhile"));
  }

  public Paged<QueuedNotification> getRows() {
    return rows;
  }

  public boolean isUnsentOnly() {
    return unsentOnly;
  }

  public void setUnsentOnly(boolean unsentOnly) {
    this.unsentOnly = unsentOnly;
  }
}
