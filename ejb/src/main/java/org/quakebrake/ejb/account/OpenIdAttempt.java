package org.quakebrake.ejb.account;

/** The unguessable values that tie a provider's answer to one browser, and where it comes back. */
public record OpenIdAttempt(String state, String nonce, String verifier, String loginUrl) {}
