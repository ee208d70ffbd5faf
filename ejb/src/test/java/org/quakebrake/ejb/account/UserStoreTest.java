package org.quakebrake.ejb.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.ejb.account.AccountException.Reason;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.storage.TestDatabase;

class UserStoreTest {
  @ParameterizedTest
  @EnumSource
  void theLastAdministratorCannotBeRemovedDemotedOrDisabled(TestDatabase database) {
    database.run(
        beans -> {
          UserStore store = beans.get(UserStore.class);
          store.add(User.of("chief", Role.ADMINISTRATOR, "hash"), "test");
          store.add(User.of("deputy", Role.ADMINISTRATOR, "hash"), "test");
          store.setAccess(stored(store, "deputy"), Role.ADMINISTRATOR, null, false, "chief");

          assertRefused(
              () -> store.remove(stored(store, "chief"), "chief"), Reason.LAST_ADMINISTRATOR);
          assertRefused(
              () -> store.setAccess(stored(store, "chief"), Role.DISPATCHER, null, true, "chief"),
              Reason.LAST_ADMINISTRATOR);
          assertRefused(
              () ->
                  store.setAccess(stored(store, "chief"), Role.ADMINISTRATOR, null, false, "chief"),
              Reason.LAST_ADMINISTRATOR);

          store.setAccess(stored(store, "deputy"), Role.ADMINISTRATOR, null, true, "chief");
          store.remove(stored(store, "chief"), "deputy");
          beans.settle();
          assertThat(store.all()).extracting(User::name).containsExactly("deputy");
        });
  }

  @ParameterizedTest
  @EnumSource
  void namesThatDifferOnlyInLetterCaseAreOneName(TestDatabase database) {
    database.run(
        beans -> {
          UserStore store = beans.get(UserStore.class);
          store.add(User.of("desk", Role.VIEWER, "hash"), "test");

          assertRefused(
              () -> store.add(User.of("Desk", Role.ADMINISTRATOR, "hash"), "test"),
              Reason.NAME_TAKEN);
        });
  }

  @ParameterizedTest
  @EnumSource
  void theDirectoryRulesItsOwnUsersAndNeverALocalOne(TestDatabase database) {
    database.run(
        beans -> {
          UserStore store = beans.get(UserStore.class);
          store.add(User.of("Chief", Role.ADMINISTRATOR, "hash"), "test");
          store.follow("sato", DirectoryMember.LDAP, Role.VIEWER);
          store.follow("sato", DirectoryMember.LDAP, Role.ADMINISTRATOR);

          assertThat(stored(store, "sato").role()).isEqualTo(Role.ADMINISTRATOR);
          assertRefused(() -> store.follow("chief", DirectoryMember.LDAP, null), Reason.NAME_TAKEN);
          assertRefused(
              () -> store.follow("sato", DirectoryMember.OPENID + "7", Role.VIEWER),
              Reason.NAME_TAKEN);
          assertRefused(
              () -> store.setPasswordHash("sato", "hash", "Chief"), Reason.FROM_DIRECTORY);
          assertRefused(
              () -> store.setAccess(stored(store, "sato"), Role.VIEWER, null, true, "Chief"),
              Reason.FROM_DIRECTORY);
          assertRefused(
              () -> store.remove(stored(store, "Chief"), "sato"), Reason.LAST_ADMINISTRATOR);

          store.setAccess(stored(store, "sato"), Role.ADMINISTRATOR, null, false, "Chief");
          store.follow("sato", DirectoryMember.LDAP, null);
          store.follow("sato", DirectoryMember.LDAP, Role.VIEWER);
          assertThat(stored(store, "sato").enabled()).isFalse();
        });
  }

  @Test
  void aCrewMemberCannotDispatchAndLeavesTheirTeamWithTheRole() {
    User member = User.of("sato", Role.CREW, "hash").inTeam("north");

    assertThat(member.role().groups()).containsOnly(Role.VIEWER_NAME, Role.CREW_NAME);
    assertThat(member.withPasswordHash("other").withAccess(Role.CREW, false).team())
        .isEqualTo("north");
    assertThat(member.withAccess(Role.DISPATCHER, true).team()).isNull();
  }

  @Test
  void sessionsOutliveANewRoleButNotANewPasswordOrASpellOfBeingDisabled() {
    User user = User.of("desk", Role.DISPATCHER, "hash");

    assertThat(user.withAccess(Role.VIEWER, true).sessionKey()).isEqualTo(user.sessionKey());
    assertThat(user.withPasswordHash("other").sessionKey()).isNotEqualTo(user.sessionKey());
    assertThat(
            user.withAccess(Role.DISPATCHER, false).withAccess(Role.DISPATCHER, true).sessionKey())
        .isNotEqualTo(user.sessionKey());
  }

  @ParameterizedTest
  @EnumSource
  void anEditFromBeforeAUserWasDisabledDoesNotEnableThem(TestDatabase database) {
    database.run(
        beans -> {
          UserStore store = beans.get(UserStore.class);
          store.add(User.of("chief", Role.ADMINISTRATOR, "hash"), "test");
          store.add(User.of("leaver", Role.VIEWER, "hash"), "test");
          User seen = stored(store, "leaver");
          store.setAccess(seen, Role.VIEWER, null, false, "deputy");

          assertThatThrownBy(() -> store.setAccess(seen, Role.DISPATCHER, null, true, "chief"))
              .isInstanceOf(StaleEditException.class)
              .hasMessageContaining("state enabled → disabled");
          assertThatThrownBy(() -> store.remove(seen, "chief"))
              .isInstanceOf(StaleEditException.class);
          assertThat(stored(store, "leaver").enabled()).isFalse();
        });
  }

  private static User stored(UserStore store, String name) {
    return store.all().stream().filter(user -> user.name().equals(name)).findAny().orElseThrow();
  }

  private static void assertRefused(ThrowingCallable change, Reason reason) {
    assertThatThrownBy(change)
        .isInstanceOfSatisfying(
            AccountException.class, refused -> assertThat(refused.reason()).isEqualTo(reason));
  }
}
