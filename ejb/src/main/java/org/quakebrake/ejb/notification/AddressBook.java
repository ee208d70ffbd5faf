package org.quakebrake.ejb.notification;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that sending needs to know, at one moment.
 *
 * @param keys each webhook's signing key, by its recipient's id
 */
public record AddressBook(
    List<Recipient> recipients,
    Map<String, Secret> keys,
    @Nullable MailServer mailServer,
    Secret mailPassword) {
  static final AddressBook EMPTY = new AddressBook(List.of(), Map.of(), null, Secret.NONE);

  Optional<Recipient> find(String id) {
    return recipients.stream().filter(recipient -> recipient.id().equals(id)).findFirst();
  }
}
