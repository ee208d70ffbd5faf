package org.quakebrake.ejb.audit;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;

/** Appends to the audit log, and reads it. An entry commits with the change that it describes. */
@Stateless
public class AuditLog {
  private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");
  private static final String MATCHING =
      """
      from AuditRow a
      where a.doneAt >= :from and a.doneAt < :before and locate(:prefix, concat('^', a.action)) = 1
        and locate(:text, lower(concat(' ', a.who, ' ', a.action, ' ', a.subject, ' ', a.detail))) > 0
      """;

  @PersistenceContext private EntityManager entities;
  @Inject private Clock clock;

  public void record(String who, String action, String subject, String detail) {
    AuditEntry entry = new AuditEntry(clock.instant(), who, action, subject, detail);
    entities.persist(new AuditRow(UUID.randomUUID().toString(), entry));
  }

  /** Records something that may be reported twice; the second report of an id adds nothing. */
  public void record(
      String id, Instant at, String who, String action, String subject, String detail) {
    if (entities.find(AuditRow.class, id) == null) {
      entities.persist(new AuditRow(id, new AuditEntry(at, who, action, subject, detail)));
    }
  }

  /** The matching entries, newest first. */
  public List<AuditEntry> find(AuditSearch search, int first, int limit) {
    return query("select a " + MATCHING + "order by a.doneAt desc, a.id", AuditRow.class, search)
        .setFirstResult(first)
        .setMaxResults(limit)
        .getResultList()
        .stream()
        .map(AuditRow::entry)
        .toList();
  }

  public long count(AuditSearch search) {
    return query("select count(a) " + MATCHING, Long.class, search).getSingleResult();
  }

  private <T> TypedQuery<T> query(String text, Class<T> type, AuditSearch search) {
    String wanted = search.text().replace("\0", "").strip().toLowerCase(Locale.ROOT);
    return entities
        .createQuery(text, type)
        .setParameter("from", Objects.requireNonNullElse(search.from(), Instant.EPOCH))
        .setParameter("before", Objects.requireNonNullElse(search.before(), END_OF_TIME))
        .setParameter("prefix", "^" + search.actionPrefix())
        .setParameter("text", wanted.isEmpty() ? " " : wanted);
  }
}
