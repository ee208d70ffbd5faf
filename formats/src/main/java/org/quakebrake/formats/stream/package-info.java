/** Decodes the messages that stations send, and hands each station's frames to its feed. */
package org.quakebrake.formats.stream;
