/** Reads what people and other programs hand in: text, tables, XML, JSON and archives. */
package org.quakebrake.formats.input;
