package org.alight.mission.campaign;

import java.util.Optional;
import java.util.function.Supplier;
import org.alight.files.BadInputException;
import org.alight.mission.scenario.Dispersions;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.world.Equipment;
import org.alight.mission.world.Flight;
import org.alight.mission.world.Terrain;
import org.alight.vision.image.NativeLibrary;
import org.alight.vision.program.DetectorFault;

/** A scenario to be flown many times. Each run depends on its number alone, so any thread or machine may fly it. */
public final class Campaign {
    private final Scenario nominal;
    private final Dispersions dispersions;
    private final Equipment equipment;
    private final Optional<Terrain> sharedTerrain;

    /** Reads the terrain and the detector, so that bad input fails here and not in every run. */
    public Campaign(Scenario scenario) {
        this(scenario, () -> Terrain.of(scenario));
    }

    /** {@code terrain} is asked only if every run is flown over the same ground. */
    Campaign(Scenario scenario, Supplier<Terrain> terrain) {
        NativeLibrary.useOneThread();
        dispersions = new Dispersions(scenario);
        nominal = Scenario.of(dispersions.settings());
        sharedTerrain = dispersions.variesGround() ? Optional.empty() : Optional.of(terrain.get());
        equipment = Equipment.of(nominal);
    }

    public Scenario scenario() {
        return nominal;
    }

    /** Empty where each run generates ground of its own. */
    public Optional<Terrain> sharedTerrain() {
        return sharedTerrain;
    }

    /** Whether anything is known of the ground to judge a touchdown by. */
    public boolean judgesGround() {
        return sharedTerrain.map(terrain -> terrain.truth().isKnown()).orElse(true);
    }

    /** Flies one run and returns its row of runs.csv. A run that throws is a row too, but for a {@link DetectorFault}. */
    public String fly(long number) {
        long seed = dispersions.seedOf(number);
        try {
            Scenario scenario = dispersions.run(number);
            Terrain terrain = sharedTerrain.orElseGet(() -> Terrain.of(scenario));
            return RunRow.of(number, seed, Flight.flyForOutcome(scenario, terrain, equipment))
                    .line();
        } catch (DetectorFault fault) {
            throw fault;
        } catch (RuntimeException e) {
            String reason = e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString();
            return RunRow.failed(number, seed, reason).line();
        }
    }
}
