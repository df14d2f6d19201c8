package org.alight.navigation.filter;

/** A fault, and the time in seconds at which the filter first noticed it. */
public record Notice(Fault fault, double time) {}
