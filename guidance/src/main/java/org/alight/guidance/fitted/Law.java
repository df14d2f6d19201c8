package org.alight.guidance.fitted;

/** The laws that can be fitted to a lander. They differ in the shape of their path and in their feedback. */
public enum Law {
    /** A quintic whose free coefficient a particle swarm chooses. */
    PSO(1.25),
    /** The path of least fuel. */
    OPTIMAL(1.025),
    /** That path with more thrust in reserve, held by sliding guidance and a regulator. */
    HYBRID(1.15),
    /** A cubic acceleration that carries on from the present one. */
    DIVERT(1.25);

    /** The Δv that the law may spend, over the least that would do: its price for its shape, its reserve and a view. */
    final double budget;

    Law(double budget) {
        this.budget = budget;
    }

    boolean isPolynomial() {
        return this == PSO || this == DIVERT;
    }
}
