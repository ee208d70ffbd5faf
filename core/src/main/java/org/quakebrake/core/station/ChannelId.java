package org.quakebrake.core.station;

/**
 * The FDSN codes of one channel, such as BK.BRIB.01.HNZ.
 *
 * @param channel three letters: band, kind of instrument and orientation
 */
public record ChannelId(String network, String station, String location, String channel) {
  /** Names the sensor, which its three channels share: BK.BRIB.01.HN. */
  public String sensor() {
    String all = toString();
    return channel.isEmpty() ? all : all.substring(0, all.length() - 1);
  }

  /** Whether the instrument code is an accelerometer's: N, or the older L or G. */
  public boolean namesAnAccelerometer() {
    return channel.length() == 3 && "NLG".indexOf(channel.charAt(1)) >= 0;
  }

  /** The last letter: Z, N or E, or a digit where the sensor is not set to the compass. */
  public char orientation() {
    return channel.isEmpty() ? ' ' : channel.charAt(channel.length() - 1);
  }

  @Override
  public String toString() {
    return network + "." + station + "." + location + "." + channel;
  }
}
