package org.quakebrake.core.engine;

import java.util.Map;

/**
 * Every segment's version, which rises whenever anything about it gets worse.
 *
 * @param rest the version of the segments that are not in {@code own}
 */
public record SegmentVersions(long rest, Map<String, Long> own) {
  public static final SegmentVersions NONE = new SegmentVersions(0, Map.of());

  public long of(String segment) {
    return own.getOrDefault(segment, rest);
  }
}
