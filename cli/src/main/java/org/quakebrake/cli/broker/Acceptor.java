package org.quakebrake.cli.broker;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyAcceptorFactory;
import org.apache.activemq.artemis.core.remoting.impl.netty.TransportConstants;
import org.jspecify.annotations.Nullable;

/**
 * A port of the broker.
 *
 * @param keyStore a PKCS #12 file, where the port speaks TLS
 * @param gatherMs for how long deliveries gather, to leave in one packet
 */
public record Acceptor(
    String address, int port, @Nullable Path keyStore, String keyStorePassword, int gatherMs) {
  /** Well above any message that the application accepts. */
  private static final int MAX_MQTT_PACKET_BYTES = 4 << 20;

  /**
   * Artemis would drop a STOMP client without heart-beats after a silent minute, and train control
   * seldom speaks. Clients are told this limit, and some read its milliseconds as an int.
   */
  private static final Duration STOMP_SILENCE = Duration.ofDays(24);

  private static final int FRAMES_GATHER_MS = 2;

  public static Acceptor plain(String address, int port) {
    return new Acceptor(address, port, null, "", 0);
  }

  /**
   * The port from which the application takes frames. Waking its threads for each of thousands of
   * frames a second costs more than the frames do, and delays a stop more than this wait.
   */
  public static Acceptor forFrames(String address, int port) {
    return new Acceptor(address, port, null, "", FRAMES_GATHER_MS);
  }

  TransportConfiguration configuration() {
    Map<String, Object> parameters = new HashMap<>();
    parameters.put(TransportConstants.HOST_PROP_NAME, address);
    parameters.put(TransportConstants.PORT_PROP_NAME, port);
    parameters.put(TransportConstants.PROTOCOLS_PROP_NAME, "CORE,STOMP,AMQP,MQTT");
    parameters.put(TransportConstants.CONNECTION_TTL, String.valueOf(STOMP_SILENCE.toMillis()));
    parameters.put(TransportConstants.BATCH_DELAY, gatherMs);
    if (keyStore != null) {
      parameters.put(TransportConstants.SSL_ENABLED_PROP_NAME, true);
      parameters.put(TransportConstants.KEYSTORE_PATH_PROP_NAME, keyStore.toString());
      parameters.put(TransportConstants.KEYSTORE_TYPE_PROP_NAME, "PKCS12");
      parameters.put(TransportConstants.KEYSTORE_PASSWORD_PROP_NAME, keyStorePassword);
    }
    // STOMP clients often write /queue/NAME and /topic/NAME; the bare names work too.
    Map<String, Object> protocolOptions =
        new HashMap<>(
            Map.of(
                "anycastPrefix", "/queue/",
                "multicastPrefix", "/topic/",
                "maximumPacketSize", MAX_MQTT_PACKET_BYTES));
    return new TransportConfiguration(
        NettyAcceptorFactory.class.getName(), parameters, "port-" + port, protocolOptions);
  }
}
