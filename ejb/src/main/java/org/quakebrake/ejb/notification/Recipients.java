package org.quakebrake.ejb.notification;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.StaleEditException;

/** The stored recipients and the mail server. A change is audited with its author's name. */
@Stateless
public class Recipients {
  @PersistenceContext private EntityManager entities;
  @Inject private AuditLog audit;

  /** By name. */
  public List<Recipient> all() {
    return rows().stream().map(RecipientRow::recipient).toList();
  }

  public Optional<MailServer> mailServer() {
    return mailRow().map(MailServerRow::server);
  }

  /** Adds a recipient that has no id, or changes one. An empty key keeps the stored one. */
  public Recipient save(Recipient typed, String key, String by) {
    Recipient recipient = RecipientRules.checked(typed);
    boolean adding = recipient.id().isEmpty();
    if (adding && rows().size() >= RecipientRules.MOST_RECIPIENTS) {
      throw new BadInputException(
          recipient.name(), Phrase.of("recipient.tooMany", RecipientRules.MOST_RECIPIENTS));
    }
    RecipientRow row = adding ? new RecipientRow(UUID.randomUUID().toString()) : asSeen(recipient);
    Secret secret = Secret.NONE;
    if (recipient.medium() == Recipient.Medium.WEBHOOK) {
      secret = RecipientRules.signingKey(key.isBlank() ? row.key().text() : key);
    }
    row.set(recipient, secret);
    if (adding) {
      entities.persist(row);
    }
    entities.flush();
    audit.record(
        by, adding ? "recipient.add" : "recipient.change", recipient.name(), described(recipient));
    return row.recipient();
  }

  public void remove(Recipient seen, String by) {
    entities.remove(asSeen(seen));
    audit.record(by, "recipient.remove", seen.name(), described(seen));
  }

  /** An empty password keeps the stored one, but only for the server that it was typed for. */
  public void setMailServer(MailServer typed, String password, String by) {
    MailServer server = RecipientRules.checked(typed);
    Optional<MailServerRow> stored = mailRow();
    Secret secret;
    if (server.login().isEmpty()) {
      secret = Secret.NONE;
    } else if (password.isEmpty()) {
      secret =
          stored
              .filter(row -> row.server().sameLoginAs(server))
              .map(MailServerRow::password)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          Phrase.of("mail.password"), Phrase.of("mail.passwordAgain")));
    } else {
      secret = RecipientRules.password(password);
    }
    MailServerRow row = stored.orElseGet(MailServerRow::new);
    row.set(server, secret);
    entities.persist(row);
    audit.record(
        by,
        "recipient.mail_server",
        server.host() + ":" + server.port(),
        server.encryption().wireName() + ", " + server.sender());
  }

  public void removeMailServer(String by) {
    mailRow()
        .ifPresent(
            row -> {
              entities.remove(row);
              audit.record(by, "recipient.no_mail_server", row.server().host(), "");
            });
  }

  /** With the secrets, which nothing outside this package can read. */
  public AddressBook addressBook() {
    List<RecipientRow> rows = rows();
    Optional<MailServerRow> mail = mailRow();
    return new AddressBook(
        rows.stream().map(RecipientRow::recipient).toList(),
        rows.stream().collect(Collectors.toMap(row -> row.recipient().id(), RecipientRow::key)),
        mail.map(MailServerRow::server).orElse(null),
        mail.map(MailServerRow::password).orElse(Secret.NONE));
  }

  private RecipientRow asSeen(Recipient seen) {
    RecipientRow row = entities.find(RecipientRow.class, seen.id());
    if (row == null || row.recipient().version() != seen.version()) {
      throw new StaleEditException(Phrase.of("recipient.stale", seen.name()));
    }
    return row;
  }

  private List<RecipientRow> rows() {
    return entities
        .createQuery("select r from RecipientRow r order by r.name, r.id", RecipientRow.class)
        .getResultList();
  }

  private Optional<MailServerRow> mailRow() {
    return Optional.ofNullable(entities.find(MailServerRow.class, MailServerRow.ONLY));
  }

  private static String described(Recipient recipient) {
    return "%s, %s, lines %s, teams %s, topics %s%s"
        .formatted(
            recipient.shownAddress(),
            recipient.language(),
            recipient.lines().isEmpty() ? "all" : recipient.lines(),
            recipient.teams().isEmpty() ? "all" : recipient.teams(),
            recipient.topics().stream().map(NotificationTopic::wireName).toList(),
            recipient.enabled() ? "" : ", paused");
  }
}
