package org.quakebrake.ejb.audit;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Appends to the audit log, and reads it. An entry commits with the change that it describes. */
@Stateless
public class AuditLog {
  private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");
  private static final String MATCHING =
      """
      %s from AuditRow a
      where a.doneAt >= :from and a.doneAt < :before and locate(:prefix, concat('^', a.action)) = 1
        and (a.action in :actions %s) %s""";

  /** The database folds what was stored and what was typed alike. */
  private static final String FOLDED = "replace(lower(translate(%s, :wide, :narrow)), ' ', '')";

  private static final String ENTRY = "concat(a.who, a.action, a.subject, a.detail)";
  private static final String DASHES = "‐‑‒–—―−ー〜";
  private static final String WIDE = characters('！', '｝') + "～~\u3000" + DASHES;
  private static final String NARROW = characters('!', '}') + "-- " + "-".repeat(DASHES.length());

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
    return query("select a", "order by a.doneAt desc, a.id", AuditRow.class, search)
        .setFirstResult(first)
        .setMaxResults(limit)
        .getResultList()
        .stream()
        .map(AuditRow::entry)
        .toList();
  }

  public long count(AuditSearch search) {
    return query("select count(a)", "", Long.class, search).getSingleResult();
  }

  private <T> TypedQuery<T> query(String select, String order, Class<T> type, AuditSearch search) {
    // Half-width kana are found as typed, and in their usual width.
    List<String> texts =
        search.texts().stream()
            .map(text -> text.replace("\0", ""))
            .flatMap(text -> Stream.of(text, Normalizer.normalize(text, Normalizer.Form.NFKC)))
            .distinct()
            .toList();
    StringBuilder anyText = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      anyText.append(
          " or locate(%s, %s) > 0"
              .formatted(FOLDED.formatted(":text" + i), FOLDED.formatted(ENTRY)));
    }
    TypedQuery<T> query =
        entities
            .createQuery(MATCHING.formatted(select, anyText, order), type)
            .setParameter("from", Objects.requireNonNullElse(search.from(), Instant.EPOCH))
            .setParameter("before", Objects.requireNonNullElse(search.before(), END_OF_TIME))
            .setParameter("prefix", "^" + search.actionPrefix())
            .setParameter("actions", search.actions())
            .setParameter("wide", WIDE)
            .setParameter("narrow", NARROW);
    for (int i = 0; i < texts.size(); i++) {
      query.setParameter("text" + i, texts.get(i));
    }
    return query;
  }

  private static String characters(char first, char last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
