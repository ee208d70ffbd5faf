package org.quakebrake.core.release;

import org.quakebrake.core.control.Review;

/** One reason to lift a hold. */
interface ReleaseRule {
  Review review(ReleaseFacts facts);
}
