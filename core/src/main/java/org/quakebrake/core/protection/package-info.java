/**
 * What keeps a segment stopped, and what lets it run. Every stop passes through a segment's {@link
 * org.quakebrake.core.protection.SegmentProtection}, and every release through {@link
 * org.quakebrake.core.protection.ReleaseGuard}. Neither knows which earthquake is which.
 */
package org.quakebrake.core.protection;
