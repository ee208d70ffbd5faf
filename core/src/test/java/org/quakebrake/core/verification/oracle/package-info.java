/**
 * Judges a history from the true shaking, the evidence that was delivered to the engine, and what
 * train control and the dispatchers were told. It uses nothing of the product.
 */
package org.quakebrake.core.verification.oracle;
