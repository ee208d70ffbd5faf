/** What an import is of, and what it changes. The server and its clients share these. */
package org.quakebrake.formats.imports;
