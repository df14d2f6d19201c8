package org.alight.guidance.vehicle;

/** A lander: its engine, its mass in kilograms with the tanks empty, and how the engine follows its commands. */
public record Vehicle(Engine engine, double dryMass, Response response) {
    public Vehicle(Engine engine, double dryMass) {
        this(engine, dryMass, Response.IDEAL);
    }
}
