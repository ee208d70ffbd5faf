package org.quakebrake.ejb.alert;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.ReleaseReason;

/**
 * Which alerts to find. A null leaves its condition out.
 *
 * @param from the earliest opening
 * @param to the opening that is just too late
 * @param segments the alert has held one of these, such as the segments of a line
 * @param reason the alert was cancelled, or one of its holds lifted, for this reason
 */
public record AlertFilter(
    @Nullable Instant from,
    @Nullable Instant to,
    @Nullable List<String> segments,
    Alert.@Nullable State state,
    @Nullable ReleaseReason reason) {}
