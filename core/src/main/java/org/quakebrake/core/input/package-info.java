/** What every check of input shares: its refusal, and how it spells text and numbers. */
package org.quakebrake.core.input;
