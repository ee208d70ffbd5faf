package org.quakebrake.ejb.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.account.AccountException.Reason;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.ItemVersion;

/** The stored users. Every change goes to the audit log in the same transaction. */
@Stateless
public class UserStore {
  @PersistenceContext private EntityManager entities;
  @Inject private AuditLog audit;

  public List<User> all() {
    return read(LockModeType.NONE);
  }

  public void add(User user, String who) {
    if (lockAll().stream().anyMatch(other -> other.name().equalsIgnoreCase(user.name()))) {
      throw new AccountException(Reason.NAME_TAKEN);
    }
    entities.persist(new UserRow(user));
    audit.record(who, "user.create", user.name(), user.role().wireName());
  }

  public void setAccess(User seen, Role role, @Nullable String team, boolean enabled, String who) {
    String name = seen.name();
    List<User> users = lockAll();
    User before = unchanged(seen, users);
    if (before.fromDirectory() && role != before.role()) {
      throw new AccountException(Reason.FROM_DIRECTORY);
    }
    User after = before.withAccess(role, enabled).inTeam(team);
    if (!after.administers()) {
      requireAdministratorBeside(name, users);
    }
    entities.merge(new UserRow(after));
    if (role != before.role()) {
      audit.record(who, "user.role", name, before.role().wireName() + " → " + role.wireName());
    }
    if (!Objects.equals(after.team(), before.team())) {
      audit.record(who, "user.team", name, Objects.requireNonNullElse(after.team(), ""));
    }
    if (enabled != before.enabled()) {
      audit.record(who, enabled ? "user.enable" : "user.disable", name, "");
    }
  }

  public void setPasswordHash(String name, String hash, String who) {
    User user = named(name, lockAll());
    if (user.fromDirectory()) {
      throw new AccountException(Reason.FROM_DIRECTORY);
    }
    entities.merge(new UserRow(user.withPasswordHash(hash)));
    audit.record(who, "user.password", name, "");
  }

  /**
   * Makes a user what the directory says. One with no role there is removed, unless they were
   * disabled here, which must outlast their return.
   */
  public void follow(String name, String origin, @Nullable Role role) {
    User before =
        lockAll().stream()
            .filter(user -> user.name().equalsIgnoreCase(name))
            .findAny()
            .orElse(null);
    if (before == null) {
      if (role != null) {
        add(User.of(name, role, origin), Users.SYSTEM);
      }
    } else if (!before.passwordHash().equals(origin)) {
      throw new AccountException(Reason.NAME_TAKEN);
    } else if (role == null) {
      if (before.enabled()) {
        entities.remove(entities.find(UserRow.class, before.name()));
        audit.record(Users.SYSTEM, "user.remove", name, before.role().wireName());
      }
    } else if (role != before.role()) {
      entities.merge(new UserRow(before.withAccess(role, before.enabled())));
      audit.record(
          Users.SYSTEM, "user.role", name, before.role().wireName() + " → " + role.wireName());
    }
  }

  /** Stores the user whole, in place of any of that name, whose sessions end. */
  public void reset(User user, String why) {
    if (lockAll().stream()
        .map(User::name)
        .anyMatch(name -> name.equalsIgnoreCase(user.name()) && !name.equals(user.name()))) {
      throw new AccountException(Reason.NAME_TAKEN);
    }
    entities.merge(new UserRow(user));
    audit.record(Users.SYSTEM, "user.reset", user.name(), why);
  }

  public void remove(User seen, String who) {
    String name = seen.name();
    List<User> users = lockAll();
    User user = unchanged(seen, users);
    requireAdministratorBeside(name, users);
    entities.remove(entities.find(UserRow.class, name));
    audit.record(who, "user.remove", name, user.role().wireName());
  }

  /** Locked, so that two administrators who demote each other at once cannot both succeed. */
  private List<User> lockAll() {
    return read(LockModeType.PESSIMISTIC_WRITE);
  }

  private List<User> read(LockModeType lock) {
    return entities
        .createQuery("select u from UserRow u order by u.name", UserRow.class)
        .setLockMode(lock)
        .getResultList()
        .stream()
        .map(UserRow::user)
        .toList();
  }

  private static User unchanged(User seen, List<User> users) {
    return ItemVersion.requireUnchanged(
        seen,
        named(seen.name(), users),
        user ->
            new ItemVersion(Phrase.of("user.named", user.name()))
                .with(Phrase.of("field.role"), roleOf(user))
                .with(Phrase.of("user.team"), user.team())
                .with(
                    Phrase.of("field.state"),
                    user.enabled() ? Phrase.of("user.enabled") : Phrase.of("user.disabled")));
  }

  private static Phrase roleOf(User user) {
    return switch (user.role()) {
      case VIEWER -> Phrase.of("user.viewer");
      case CREW -> Phrase.of("user.crew");
      case DISPATCHER -> Phrase.of("user.dispatcher");
      case ADMINISTRATOR -> Phrase.of("user.administrator");
    };
  }

  private static User named(String name, List<User> users) {
    return users.stream()
        .filter(user -> user.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AccountException(Reason.UNKNOWN_USER));
  }

  private static void requireAdministratorBeside(String name, List<User> users) {
    if (users.stream().noneMatch(user -> user.administers() && !user.name().equals(name))) {
      throw new AccountException(Reason.LAST_ADMINISTRATOR);
    }
  }
}
