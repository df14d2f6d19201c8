package org.alight.guidance.fitted;

import java.util.Optional;
import org.alight.guidance.divert.ThrustEnvelope;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.smooth.Transfer;
import org.alight.guidance.terminal.CommittedDescent;
import org.alight.guidance.vehicle.Engine;
import org.alight.guidance.vehicle.Response;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Works out the gate, the terminal descent, and what a path must leave in reserve of height, thrust and propellant. */
final class Margins {
    /** Seconds of braking from the gate. */
    private static final double TERMINAL_TIME = 3;

    /** Metres, unless the lander begins too low for it. */
    private static final double LOWEST_GATE = 1;

    /** Metres of a slim gate for each m/s² of the engine. */
    private static final double SLIM_GATE = 0.012;

    /** The least thrust of a path that must stay steerable, as a share of the weight. */
    private static final double STEERAGE = 0.1;

    /** How much is kept in hand: a share of the propellant, and seconds of hover. */
    enum Care {
        USUAL(0.02, 2),
        /** With no terminal descent to speak of, and a firm touchdown. */
        SLIM(0.007, 0.5),
        /** Only where nothing else lands. */
        NONE(0, 0);

        private final double share;
        private final double seconds;

        Care(double share, double seconds) {
            this.share = share;
            this.seconds = seconds;
        }
    }

    final CommittedDescent descent;
    final Transfer.Gate gate;

    /** The Δv from the gate to the ground, and what is kept beyond that. */
    final double terminal;

    final double reserve;

    private final Brief brief;
    private final Care care;
    private final State state;
    private final Optional<Vector3D> acceleration;
    private final Vector3D site;
    private final double floor;
    private final double tanks;

    /** {@code deltaV} is about what the approach will take. */
    Margins(Brief brief, State state, Optional<Vector3D> acceleration, Vector3D site, double deltaV, Care care) {
        this.brief = brief;
        this.care = care;
        this.state = state;
        this.acceleration = acceleration;
        this.site = site;
        Gravity gravity = brief.gravity();
        double exhaust = brief.vehicle().engine().exhaustVelocity();
        tanks = brief.deltaV(state);
        double lowest = Math.max(0, height() - new Emergency(brief, state).fallToStop());
        CommittedDescent usual = CommittedDescent.of(
                brief.vehicle(),
                gravity,
                state.mass() * Math.exp(-Math.min(tanks, deltaV + 6 * gravity.surface()) / exhaust),
                state.mass() * Math.exp(-0.7 * Math.min(tanks, deltaV) / exhaust),
                brief.heightError(),
                0.4 * brief.touchdownLimit());
        if (care == Care.USUAL) {
            double range = gravity.atHeight(state.position(), 0).distance(site);
            descent = chosen(usual, Math.max(lowest / 2, range / 10));
            gate = gate(Math.max(lowest / 2, range / 10));
        } else {
            double firm = Math.min(3 * usual.touchdown(), brief.touchdownLimit() / 2);
            descent = usual.with(firm, usual.deceleration(), 0);
            // A harder burn ends less exactly.
            double error = 2 * brief.heightError()
                    + SLIM_GATE * brief.vehicle().engine().maxThrust() / state.mass();
            double height = Math.min(0.1 + error, Math.max(0.02, lowest));
            gate = new Transfer.Gate(height, descent.sinkAt(height), descent.deceleration());
        }
        floor = Math.min(0.8 * gate.height(), Math.min(lowest / 2, height() - 0.01));
        terminal = descent.deltaV(gate.height(), gate.sink());
        reserve = care.share * Math.min(tanks, deltaV) + care.seconds * gravity.surface();
    }

    /**
     * The flight to the gate on a share of the thrust that is above the weight, or above the least thrust.
     *
     * @param isLit whether the engine is to burn throughout, and not be pulsed or shut down
     */
    Transfer transfer(double share, boolean isLit) {
        Engine engine = brief.vehicle().engine();
        Response response = brief.vehicle().response();
        double weight = state.mass() * brief.gravity().surface();
        double base = Math.min(engine.maxThrust(), Math.max(weight, isLit ? engine.minThrust() : 0));
        double spare = 1 - share;
        double least = isLit ? engine.minThrust() + 0.4 * spare * Math.min(engine.minThrust(), range()) : 0;
        double rates = 1 - Math.sqrt(spare);
        ThrustEnvelope limits = new ThrustEnvelope(
                Math.max(least, Double.isFinite(response.steeringRate()) ? STEERAGE * weight : 0),
                base + share * (engine.maxThrust() - base),
                rates * response.throttleRate(),
                rates * response.steeringRate());
        return new Transfer(
                state,
                acceleration,
                site,
                gate,
                brief.gravity(),
                engine.exhaustVelocity(),
                limits,
                floor,
                tanks - terminal - reserve);
    }

    boolean isSlim() {
        return care != Care.USUAL;
    }

    /** Whether the engine can burn all the way to the ground. */
    boolean canStayLit() {
        Engine engine = brief.vehicle().engine();
        return engine.throttles()
                && (!descent.canHover()
                        || engine.minThrust() < state.mass() * brief.gravity().surface());
    }

    private CommittedDescent chosen(CommittedDescent usual, double highest) {
        if (brief.choices().sinkRate().isPresent() && usual.canHover()) {
            return usual.with(brief.choices().sinkRate().getAsDouble(), 0, 0);
        }
        return usual.with(usual.touchdown(), usual.deceleration(), Math.min(usual.clearance(), Math.max(0.1, highest)));
    }

    /** A gate that the user chose is reached almost at rest; one that is worked out, on the way down. */
    private Transfer.Gate gate(double highest) {
        double braking = descent.deceleration();
        // Where the braking is far above the pull, the speed for 3 s of it would have to be bought with thrust.
        double seconds =
                Math.max(1, TERMINAL_TIME * Math.min(1, 2 * brief.gravity().surface() / braking));
        double usual =
                Math.max(LOWEST_GATE, descent.clearance() + seconds * (descent.touchdown() + braking * seconds / 2));
        double height = brief.choices().gateHeight().orElse(Math.max(0.05, Math.min(usual, highest)));
        return brief.choices().gateHeight().isPresent() && descent.canHover()
                ? new Transfer.Gate(height, descent.touchdown(), 0)
                : new Transfer.Gate(height, descent.sinkAt(height), braking);
    }

    private double height() {
        return brief.gravity().heightAboveGround(state.position());
    }

    private double range() {
        return brief.vehicle().engine().maxThrust() - brief.vehicle().engine().minThrust();
    }
}
