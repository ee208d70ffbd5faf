package org.quakebrake.ejb.account;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPConnectionOptions;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.LDAPURL;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchResultEntry;
import com.unboundid.ldap.sdk.SearchScope;
import com.unboundid.util.ssl.HostNameSSLSocketVerifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import javax.net.ssl.SSLSocketFactory;
import org.quakebrake.core.settings.DirectorySettings;
import org.quakebrake.core.settings.Settings;

/** Looks people and their groups up over LDAP, and checks a password by binding with it. */
final class LdapDirectory implements AutoCloseable {
  private static final int PATIENCE_MS = 3000;
  private static final String MEMBER_OF = "memberOf";
  private static final String NO_ATTRIBUTES = "1.1";

  /** An entry, by its distinguished name. */
  record Person(String entry, DirectoryMember member) {}

  private final Settings settings;
  private final LDAPConnection connection;

  /** Connects to the first of the servers that answers. */
  LdapDirectory(Settings settings) throws LDAPException {
    this.settings = settings;
    this.connection = connect(settings.get(DirectorySettings.LDAP_URL));
  }

  /** Nothing where no entry, or more than one, has the name. */
  Optional<Person> find(String name) throws LDAPException {
    connection.bind(
        settings.get(DirectorySettings.LDAP_BIND_DN),
        settings.get(DirectorySettings.LDAP_PASSWORD));
    String attribute = settings.get(DirectorySettings.LDAP_USER_ATTRIBUTE);
    List<SearchResultEntry> found = search(Filter.equals(attribute, name), attribute, MEMBER_OF);
    if (found.size() != 1) {
      return Optional.empty();
    }
    String entry = found.get(0).getDN();
    List<String> groups = new ArrayList<>(values(found.get(0), MEMBER_OF).toList());
    search(
            Filter.or(Filter.equals("member", entry), Filter.equals("uniqueMember", entry)),
            NO_ATTRIBUTES)
        .forEach(group -> groups.add(group.getDN()));
    Optional<Role> role = DirectoryMember.roleOf(groups, settings, LdapDirectory::sameEntry);
    // One person must be one user, however the name was typed, or could approve their own release.
    return values(found.get(0), attribute)
        .map(own -> own.toLowerCase(Locale.ROOT))
        .sorted()
        .findFirst()
        .map(own -> new Person(entry, new DirectoryMember(own, DirectoryMember.LDAP, role)));
  }

  /** A locked or expired account is refused in many ways, which are no fault of the server. */
  boolean accepts(Person person, String password) throws LDAPException {
    try {
      // LDAP takes an empty password for a visit without a login, and lets it pass.
      return !password.isEmpty()
          && connection.bind(person.entry(), password).getResultCode().equals(ResultCode.SUCCESS);
    } catch (LDAPException refused) {
      if (refused.getResultCode().isClientSideResultCode()) {
        throw refused;
      }
      return false;
    }
  }

  @Override
  public void close() {
    connection.close();
  }

  private List<SearchResultEntry> search(Filter filter, String... attributes) throws LDAPException {
    return connection
        .search(settings.get(DirectorySettings.LDAP_BASE_DN), SearchScope.SUB, filter, attributes)
        .getSearchEntries();
  }

  private static LDAPConnection connect(String servers) throws LDAPException {
    LDAPConnectionOptions options = new LDAPConnectionOptions();
    options.setConnectTimeoutMillis(PATIENCE_MS);
    options.setResponseTimeoutMillis(PATIENCE_MS);
    options.setSSLSocketVerifier(new HostNameSSLSocketVerifier(true));
    LDAPException failure = new LDAPException(ResultCode.CONNECT_ERROR);
    for (String server : Pattern.compile("\\s+").splitAsStream(servers).toList()) {
      LDAPURL url = new LDAPURL(server);
      SocketFactory sockets =
          url.getScheme().equals("ldaps")
              ? SSLSocketFactory.getDefault()
              : SocketFactory.getDefault();
      try {
        return new LDAPConnection(sockets, options, url.getHost(), url.getPort());
      } catch (LDAPException e) {
        failure = e;
      }
    }
    throw failure;
  }

  private static Stream<String> values(SearchResultEntry entry, String attribute) {
    return Stream.ofNullable(entry.getAttributeValues(attribute)).flatMap(Stream::of);
  }

  private static boolean sameEntry(String one, String other) {
    try {
      return DN.equals(one, other);
    } catch (LDAPException notAnEntry) {
      return false;
    }
  }
}
