package org.quakebrake.core.asset;

/** Shaking at one place, in the three measures that an inspection table may go by. */
public record ShakingLevel(double siKine, double peakGal, double intensity) {}
