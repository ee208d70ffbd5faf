package org.quakebrake.ejb.account;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored logins. */
@Stateless
public class ConsoleLoginStore {
  @PersistenceContext private EntityManager entities;

  /** Stores what a node has learnt, deletes what it has forgotten, and gives all that is left. */
  public List<ConsoleLogin> exchange(List<ConsoleLogin> changed, List<ConsoleLogin> forgotten) {
    for (ConsoleLogin login : changed) {
      ConsoleLoginRow row = locked(login);
      entities.merge(new ConsoleLoginRow(row == null ? login : login.with(row.login())));
    }
    for (ConsoleLogin login : forgotten) {
      ConsoleLoginRow row = locked(login);
      // Another node may have seen it used or ended since.
      if (row != null && login.with(row.login()).equals(login)) {
        entities.remove(row);
      }
    }
    return entities
        .createQuery("select l from ConsoleLoginRow l", ConsoleLoginRow.class)
        .getResultList()
        .stream()
        .map(ConsoleLoginRow::login)
        .toList();
  }

  private @Nullable ConsoleLoginRow locked(ConsoleLogin login) {
    return entities.find(ConsoleLoginRow.class, login.id(), LockModeType.PESSIMISTIC_WRITE);
  }
}
