package org.alight.guidance.law;

/**
 * The values with which a law began its flight, whether they were worked out or chosen.
 *
 * @param flightTime seconds from the start to the gate
 * @param leadIn the first of those seconds, in which a polynomial law follows the least-fuel path
 * @param gateHeight metres
 * @param gateSink m/s downwards at the gate
 * @param period seconds between commands, and so between pulses
 * @param bandwidth rad/s of the feedback
 * @param legTime seconds for the hybrid law's sliding guidance to reach its reference
 * @param leastThrust with {@code mostThrust}, the shares of the full thrust that the path may use
 */
public record Fit(
        double flightTime,
        double leadIn,
        double gateHeight,
        double gateSink,
        double period,
        double bandwidth,
        double legTime,
        double leastThrust,
        double mostThrust) {}
