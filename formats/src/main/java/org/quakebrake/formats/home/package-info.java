/** What a command leaves in a home for the server that starts there. */
package org.quakebrake.formats.home;
