package org.quakebrake.ejb.messaging;

/** The broker's queues and topics. */
public final class Addresses {
  public static final String FRAMES = "quakebrake.frames";
  public static final String ACKS = "quakebrake.acks";
  public static final String WARNINGS = "quakebrake.warnings";
  public static final String ORDERS = "quakebrake.orders";
  public static final String HEARTBEAT = "quakebrake.heartbeat";

  /** Exclusive: the node that the broker delivers it to is the one that decides. */
  public static final String OBSERVATIONS = "quakebrake.observations";

  /** Exclusive and persistent: the engine's record on its way to the database. */
  public static final String JOURNAL = "quakebrake.journal";

  public static final String WAVEFORMS = "quakebrake.waveforms";
  public static final String NOTICES = "quakebrake.notices";

  private Addresses() {}

  static boolean isTopic(String address) {
    return address.equals(ORDERS) || address.equals(HEARTBEAT) || address.equals(NOTICES);
  }
}
