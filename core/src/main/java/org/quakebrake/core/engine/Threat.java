package org.quakebrake.core.engine;

import java.util.function.Supplier;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.railway.Segment;

/**
 * A reason to stop one segment.
 *
 * @param gal the shaking that is predicted or measured there
 * @param evidence made only on demand, as nearly all threats are to segments that already stand
 */
record Threat(Segment segment, StopReason reason, double gal, Supplier<Evidence> evidence) {}
