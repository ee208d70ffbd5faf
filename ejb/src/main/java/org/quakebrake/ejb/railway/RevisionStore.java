package org.quakebrake.ejb.railway;

import jakarta.ejb.ApplicationException;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quakebrake.core.input.BadInputException;

/**
 * Runs all database work on reference data. Payara finds the persistence unit by the calling
 * component, so that work must happen inside a session bean, whoever asks for it.
 */
@Stateless
public class RevisionStore {
  /** Carries a refusal out, which the container would otherwise log as a fault of the bean's. */
  @ApplicationException(rollback = true)
  public static final class Refusal extends RuntimeException {
    final BadInputException reason;

    Refusal(BadInputException reason) {
      super(reason);
      this.reason = reason;
    }
  }

  @PersistenceContext private EntityManager entities;

  /**
   * Raises the parts' revisions, which locks them, and makes the change in the same transaction.
   */
  public <T> T change(Set<ReferencePart> parts, Supplier<T> change) {
    parts.stream()
        .sorted()
        .forEach(
            part ->
                entities
                    .createQuery(
                        "update RevisionRow r set r.revision = r.revision + 1 where r.part = :part")
                    .setParameter("part", part.name())
                    .executeUpdate());
    return read(change);
  }

  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public <T> T read(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new Refusal(e);
    }
  }

  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public Map<ReferencePart, Long> all() {
    return entities
        .createQuery("select r.part, r.revision from RevisionRow r", Object[].class)
        .getResultList()
        .stream()
        .collect(
            Collectors.toMap(row -> ReferencePart.valueOf((String) row[0]), row -> (Long) row[1]));
  }
}
