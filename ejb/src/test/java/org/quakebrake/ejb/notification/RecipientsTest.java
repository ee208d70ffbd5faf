package org.quakebrake.ejb.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.ejb.audit.AuditEntry;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.audit.AuditSearch;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.notification.MailServer.Encryption;
import org.quakebrake.ejb.storage.TestDatabase;

class RecipientsTest {
  private static final MailServer SERVER =
      new MailServer("127.0.0.1", 587, Encryption.STARTTLS, "quakebrake", "quakebrake@example.org");

  @ParameterizedTest
  @EnumSource
  void secretsAreKeptThroughAnEditAndReachNoListOrAuditEntry(TestDatabase database) {
    database.run(
        beans -> {
          Recipients recipients = beans.get(Recipients.class);
          Recipient added =
              recipients.save(
                  Letters.webhook("http://127.0.0.1/t0ken?t0ken"), " " + Letters.KEY, "ann");
          recipients.setMailServer(SERVER, "pa55word", "ann");
          beans.settle();
          recipients.save(added, "", "ann");
          recipients.setMailServer(SERVER, "", "ann");
          beans.settle();

          AddressBook book = recipients.addressBook();
          assertThat(book.keys().get(added.id()).text()).isEqualTo(Letters.KEY);
          assertThat(book.mailPassword().text()).isEqualTo("pa55word");
          assertThat(book.toString()).doesNotContain(Letters.KEY, "pa55word");
          List<AuditEntry> audit =
              beans
                  .get(AuditLog.class)
                  .find(new AuditSearch(List.of(""), List.of(), "recipient.", null, null), 0, 9);
          assertThat(audit).hasSize(4);
          assertThat(audit.toString()).doesNotContain(Letters.KEY, "pa55word", "t0ken");
        });
  }

  @Test
  void aStoredPasswordGoesToNoOtherServerAndOverNoWeakerConnection() {
    TestDatabase.H2.run(
        beans -> {
          Recipients recipients = beans.get(Recipients.class);
          recipients.setMailServer(SERVER, "pa55word", "ann");
          for (MailServer other :
              List.of(
                  new MailServer(
                      "127.0.0.2", 587, Encryption.STARTTLS, "quakebrake", "q@example.org"),
                  new MailServer(
                      "127.0.0.1", 588, Encryption.STARTTLS, "quakebrake", "q@example.org"),
                  new MailServer(
                      "127.0.0.1", 587, Encryption.NONE, "quakebrake", "q@example.org"))) {
            assertThatThrownBy(() -> recipients.setMailServer(other, "", "bob"))
                .hasMessageContaining("the password: type it");
          }
          assertThat(recipients.mailServer()).contains(SERVER);
        });
  }

  @Test
  void anEditOfWhatHasChangedSinceIsRefused() {
    TestDatabase.H2.run(
        beans -> {
          Recipients recipients = beans.get(Recipients.class);
          Recipient seen =
              recipients.save(Letters.webhook("http://127.0.0.1/"), Letters.KEY, "ann");
          recipients.save(seen, Letters.KEY + " anew", "bob");

          assertThatThrownBy(() -> recipients.remove(seen, "ann"))
              .isInstanceOf(StaleEditException.class);
          assertThatThrownBy(
                  () -> recipients.save(Letters.webhook("http://127.0.0.1/"), "short", "ann"))
              .hasMessage("the signing key: it needs 16 to 2000 characters");
          assertThat(recipients.all()).hasSize(1);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "depot",
        "a@example.org, b@example.org",
        "a@example.org\r\nBcc: b@example.org",
        "Depot <a@example.org>",
        "group: a@example.org;",
        "a@example..org",
        "保線@example.org"
      })
  void aMailAddressIsExactlyOneMailbox(String address) {
    assertThatThrownBy(() -> RecipientRules.checked(Letters.mailbox("Depot", address)))
        .hasMessageContaining("is not one mail address");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "127.0.0.1/hook",
        "ftp://127.0.0.1/hook",
        "file:hook",
        "http:///hook",
        "http://ann:t0ken@127.0.0.1/",
        "http://127.0.0.1:70000/",
        "http://127.0.0.1/t0ken\r\nHost: b"
      })
  void aWebhooksAddressIsPlainHttpOrHttps(String address) {
    assertThatThrownBy(() -> RecipientRules.checked(Letters.webhook(address)))
        .hasMessageContaining("it must start with http:// or https://")
        .hasMessageNotContaining("t0ken")
        .hasNoCause();
  }

  @Test
  void whatAJapaneseKeyboardGivesIsTidied() {
    Recipient tidy = RecipientRules.checked(Letters.mailbox("　福島\n保線 ", " ｄｅｐｏｔ＠ｅｘａｍｐｌｅ．ｏｒｇ　"));

    assertThat(tidy.name()).isEqualTo("福島 保線");
    assertThat(tidy.address()).isEqualTo("depot@example.org");
  }
}
