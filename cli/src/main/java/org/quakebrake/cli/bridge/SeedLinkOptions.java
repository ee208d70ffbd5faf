package org.quakebrake.cli.bridge;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Limits;
import picocli.CommandLine.Option;

/** The options of a SeedLink client, the same for the bridge and for a station. */
public final class SeedLinkOptions {
  private static final int USUAL_PORT = 18_000;
  private static final int USUAL_TLS_PORT = 18_500;
  private static final Pattern SELECTOR = Pattern.compile("!?[A-Z0-9?*._-]{1,32}");
  private static final Pattern WORD = Pattern.compile("[!-~]+");

  @Option(
      names = "--select",
      split = ",",
      paramLabel = "PATTERN",
      defaultValue = "?N?,?L?,?G?",
      description =
          "SeedLink channels, such as 00HN? (default: ${DEFAULT-VALUE}, the accelerometers).")
  private List<String> selectors;

  @Option(names = "--tls", description = "Speaks SeedLink over TLS, whose usual port is 18500.")
  private boolean tls;

  @Option(
      names = "--trust",
      paramLabel = "FILE",
      description = "The SeedLink server's certificate, or its authority's, as PEM. Implies --tls.")
  private @Nullable Path trust;

  @Option(
      names = "--login",
      paramLabel = "FILE",
      description = "A file with the SeedLink user and password, or with a token.")
  private @Nullable Path login;

  /** Checks the options, for the server at {@code HOST[:PORT]}. */
  public SeedLinkAccess access(String server) {
    for (String selector : selectors) {
      if (!SELECTOR.matcher(selector).matches()) {
        throw new BadInputException(
            "--select", Text.quote(selector) + " is not a SeedLink selector, such as 00HN?");
      }
    }
    SSLSocketFactory usual = tls ? (SSLSocketFactory) SSLSocketFactory.getDefault() : null;
    SSLSocketFactory sockets = trust == null ? usual : trusting(trust);
    return new SeedLinkAccess(
        Address.parse(server, sockets == null ? USUAL_PORT : USUAL_TLS_PORT),
        selectors,
        sockets,
        login == null ? null : credentials(login));
  }

  private static String credentials(Path file) {
    String[] words = Encodings.decode(file.toString(), Limits.read(file)).strip().split("\\s+", -1);
    if (words.length > 2 || !Stream.of(words).allMatch(WORD.asMatchPredicate())) {
      throw new BadInputException(
          file.toString(),
          "must hold a user and a password, or one token, in ASCII with no spaces");
    }
    return (words.length == 2 ? "USERPASS " : "JWT ") + String.join(" ", words);
  }

  private static SSLSocketFactory trusting(Path file) {
    try {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(Limits.read(file)))) {
        store.setCertificateEntry("trusted-" + store.size(), certificate);
      }
      if (store.size() == 0) {
        throw new BadInputException(file.toString(), "holds no certificate");
      }
      TrustManagerFactory trusted =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trusted.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trusted.getTrustManagers(), null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException | IOException e) {
      throw new BadInputException(file.toString(), "holds no certificate in PEM or DER form", e);
    }
  }
}
