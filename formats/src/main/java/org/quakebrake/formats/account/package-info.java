/** Passwords, and the logins that stations and train control use at the broker. */
package org.quakebrake.formats.account;
