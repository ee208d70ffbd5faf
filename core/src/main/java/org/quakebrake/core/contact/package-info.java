/** What one station decides for its own contact, with no server. */
package org.quakebrake.core.contact;
