package org.quakebrake.cli.bridge;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;

/** A host and a port as the command line gives them. The name is looked up at each use. */
public record Address(String host, int port) {
  private static final int LAST_PORT = 65_535;

  public static Address parse(String text, int usualPort) {
    try {
      URI uri = new URI("//" + text).parseServerAuthority();
      if (uri.getHost() == null
          || uri.getPort() > LAST_PORT
          || !text.equals(uri.getRawAuthority())) {
        throw new URISyntaxException(text, "no host and port");
      }
      return new Address(uri.getHost(), uri.getPort() < 0 ? usualPort : uri.getPort());
    } catch (URISyntaxException e) {
      throw new BadInputException(Text.quote(text), "is not HOST or HOST:PORT", e);
    }
  }

  InetSocketAddress resolve() {
    return new InetSocketAddress(host, port);
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
