package org.quakebrake.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Settings;

/** The operator's key and trusted certificates, written out as Payara and clients want them. */
final class Certificates {
  /** Payara looks for its key under this name. */
  private static final String KEY_ALIAS = "s1as";

  /** Payara opens its stores with this password. Their protection is the folder's permissions. */
  static final String STORE_PASSWORD = "changeit";

  private final KeyStore.@Nullable PrivateKeyEntry key;
  private final Clock clock;
  private final List<Certificate> trusted = new ArrayList<>();

  Certificates(Settings settings, Clock clock) {
    this.clock = clock;
    String keyStore = settings.get(LauncherSettings.TLS_KEYSTORE);
    key =
        keyStore.isEmpty() ? null : readKey(keyStore, settings.get(LauncherSettings.TLS_PASSWORD));
    if (key != null) {
      trusted.add(key.getCertificate());
    }
    String trust = settings.get(LauncherSettings.TLS_TRUST);
    if (!trust.isEmpty()) {
      trusted.addAll(readCertificates(trust));
    }
  }

  /** Whether clients must trust more than Java does. */
  boolean addsTrust() {
    return !trusted.isEmpty();
  }

  void writeKeyStore(Path file) throws IOException {
    write(
        file,
        "PKCS12",
        store -> {
          if (key != null) {
            store.setEntry(
                KEY_ALIAS, key, new KeyStore.PasswordProtection(STORE_PASSWORD.toCharArray()));
          }
        });
  }

  /** Writes Java's trusted certificates and the operator's. JKS can be read without a password. */
  void writeTrustStore(Path file) throws IOException {
    write(
        file,
        "JKS",
        store -> {
          TrustManagerFactory java =
              TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
          java.init((KeyStore) null);
          List<Certificate> all = new ArrayList<>(trusted);
          // Payara would fill its log with each expired one.
          Stream.of(((X509TrustManager) java.getTrustManagers()[0]).getAcceptedIssuers())
              .filter(issuer -> issuer.getNotAfter().toInstant().isAfter(clock.instant()))
              .forEach(all::add);
          for (Certificate certificate : all) {
            store.setCertificateEntry("trusted-" + store.size(), certificate);
          }
        });
  }

  private interface Filling {
    void fill(KeyStore store) throws GeneralSecurityException;
  }

  private static void write(Path file, String type, Filling filling) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      KeyStore store = KeyStore.getInstance(type);
      store.load(null, null);
      filling.fill(store);
      store.store(out, STORE_PASSWORD.toCharArray());
    } catch (GeneralSecurityException e) {
      throw new IOException(file + " cannot be written", e);
    }
  }

  private static KeyStore.PrivateKeyEntry readKey(String file, String password) {
    try {
      KeyStore store = KeyStore.getInstance(readable(file).toFile(), password.toCharArray());
      for (String alias : Collections.list(store.aliases())) {
        if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
          return (KeyStore.PrivateKeyEntry)
              store.getEntry(alias, new KeyStore.PasswordProtection(password.toCharArray()));
        }
      }
      throw new BadInputException(file, "holds no private key");
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInputException(file, "is not a PKCS #12 file that tls.password opens", e);
    }
  }

  private static Collection<? extends Certificate> readCertificates(String file) {
    try (InputStream in = Files.newInputStream(readable(file))) {
      return CertificateFactory.getInstance("X.509").generateCertificates(in);
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInputException(file, "is not a PEM file of certificates", e);
    }
  }

  private static Path readable(String file) {
    Path path = Path.of(file);
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new BadInputException(file, "no such file, or it may not be read");
    }
    return path;
  }
}
