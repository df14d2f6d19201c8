package org.alight.datasets.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ProjectionsTest {
    private static final Ellipsoid MOON = Ellipsoid.sphere(1_737_400);
    private static final Ellipsoid MARS = new Ellipsoid(3_396_190, 3_376_200);

    /** The values are GDAL's. */
    @Test
    void theTwoCommonestPlanetaryMapsAreAsGdalHasThem() {
        MapPoint cylinder = system(new Equirectangular(1_737_400, 20, 0), 180).toMap(new LonLat(12, -61));
        MapPoint polar = system(Azimuthal.stereographic(MOON, -90, 1), 30).toMap(new LonLat(12, -61));
        assertThat(new double[] {cylinder.x(), cylinder.y(), polar.x(), polar.y()})
                .containsExactly(new double[] {-4_787_097.61, -1_849_724.38, -277_696.39, 854_661.60}, within(0.01));
    }

    @Property(tries = 200, seed = "7")
    void everyProjectionUndoesItself(
            @ForAll @DoubleRange(min = -30, max = 30) double longitude,
            @ForAll @DoubleRange(min = -89.9, max = 89.9) double latitude,
            @ForAll boolean isRound) {
        Ellipsoid body = isRound ? MOON : MARS;
        List<Projection> projections = List.of(
                new Equirectangular(body.equatorialRadius(), 20, 5),
                new Sinusoidal(body),
                new Orthographic(body, latitude / 2),
                new TransverseMercator(body, 10, 0.9996),
                new Mercator(body, 30, 1),
                new LambertConformal(body, -20, -60, -40, 1),
                Azimuthal.stereographic(body, 40, 1),
                Azimuthal.polarStereographic(body, Math.copySign(71, latitude)),
                Azimuthal.equidistant(body, -10),
                Azimuthal.equalArea(body.equatorialRadius(), 10));
        for (Projection projection : projections) {
            LonLat back = projection.unproject(projection.project(new LonLat(longitude, latitude)));
            assertThat(new double[] {back.longitude(), back.latitude()})
                    .as(projection.toString())
                    .containsExactly(new double[] {longitude, latitude}, within(1e-8));
        }
    }

    @Test
    void whatAMapCannotShowIsNowhere() {
        CoordinateSystem disc = system(new Orthographic(MOON, 0), 0);
        assertThat(disc.toLonLat(new MapPoint(1.8e6, 0)).exists()).isFalse();
        assertThat(disc.toMap(new LonLat(120, 0)).x()).isNaN();
        assertThat(CoordinateSystem.geographic(MOON)
                        .toLonLat(new MapPoint(0, 91))
                        .exists())
                .isFalse();
    }

    private static CoordinateSystem system(Projection projection, double meridian) {
        return new CoordinateSystem(MOON, projection, meridian, new MapPoint(0, 0), 1);
    }
}
