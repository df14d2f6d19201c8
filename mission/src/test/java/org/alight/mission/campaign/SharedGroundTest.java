package org.alight.mission.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import org.alight.files.Settings;
import org.alight.mission.scenario.Dispersions;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.world.Terrain;
import org.junit.jupiter.api.Test;

class SharedGroundTest {
    private static final Settings OWN_GROUND = Scenarios.load("demo")
            .with("test", "avoidance.policy", "none")
            .with("test", "terrain.generated.size_px", "256");

    @Test
    void groundIsMadeOnceOnlyIfItsSeedAndSunAreFixed() {
        Settings seeded = OWN_GROUND.with("test", "terrain.generated.seed", "7");
        Settings lit = seeded.with("test", "terrain.generated.sun_elevation_deg", "25")
                .with("test", "terrain.generated.sun_azimuth_deg", "80");
        assertThat(new Campaign(Scenario.of(OWN_GROUND)).sharedTerrain()).isEmpty();
        assertThat(new Campaign(Scenario.of(seeded)).sharedTerrain()).isEmpty();

        Scenario scenario = Scenario.of(lit);
        Terrain ofOneRun = Terrain.of(new Dispersions(scenario).run(3));
        assertThat(new Campaign(scenario)
                        .sharedTerrain()
                        .orElseThrow()
                        .image()
                        .image()
                        .toArray())
                .isEqualTo(ofOneRun.image().image().toArray());
    }

    @Test
    void campaignWithoutSharedGroundTravelsLightAndFliesTheSame() {
        Campaign campaign = new Campaign(Scenario.of(OWN_GROUND));
        byte[] packed = CampaignPacker.pack(campaign);
        assertThat(packed.length).isLessThan(50_000);
        assertThat(CampaignPacker.unpack(packed).fly(2))
                .isEqualTo(campaign.fly(2))
                .doesNotContain("failed");
    }
}
