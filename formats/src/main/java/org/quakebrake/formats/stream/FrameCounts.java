package org.quakebrake.formats.stream;

/**
 * What became of the frames since the start. A miniSEED record counts as one frame.
 *
 * @param accepted from a listed station and readable, the repeated and untimely ones among them
 * @param malformed unreadable, or past a limit
 * @param unknown from a station that is not listed
 * @param forbidden sent with another station's login
 * @param repeated holding only samples that had already arrived
 * @param untimely too late for an early warning, or from a wrong clock
 */
public record FrameCounts(
    long accepted, long malformed, long unknown, long forbidden, long repeated, long untimely) {}
