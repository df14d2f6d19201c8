package org.alight.datasets.level;

import java.util.Optional;
import java.util.function.Consumer;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.raster.Geolocation;
import org.alight.datasets.raster.Georeference;
import org.alight.datasets.raster.Raster;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;

/** Lays a second raster, such as an image's heights, in the first one's site frame. */
public record Coregistration(Raster first, SiteFrame frame, Raster second) {
    /** In pixels: a second raster that is so near to a square grid is not resampled. */
    private static final double SLACK = 0.02;
    /** Maps of one body differ in its radius by less than this share. */
    private static final double SAME_BODY = 0.015;

    /** By longitude and latitude; failing that, by their map coordinates; failing that, with one centre. */
    public LevelGrid place(GroundPoint site, Consumer<String> warn) {
        if (second.file().equals(first.file())) {
            return frame.level();
        }
        Optional<Geolocation> ours = frame.geolocation();
        Optional<Geolocation> theirs = second.geolocation();
        if (ours.isPresent() && theirs.isPresent()) {
            return fit(byLonLat(ours.get(), theirs.get()), site);
        }
        if (first.georeference().isPresent() && second.georeference().isPresent()) {
            return fit(
                    byCoordinates(
                            first.georeference().get(), second.georeference().get()),
                    site);
        }
        return SiteFrame.hasScale(second) ? byOwnScale(site, warn) : byShape(site, warn);
    }

    private PixelMap byLonLat(Geolocation ours, Geolocation theirs) {
        double radius = theirs.body().equatorialRadius();
        if (first.geolocation().isPresent() && Math.abs(radius / ours.body().equatorialRadius() - 1) > SAME_BODY) {
            throw new BadInputException(
                    second.file(),
                    "is on a body of radius " + Numbers.plain(radius, 0) + " m, and " + first.file() + " on one of "
                            + Numbers.plain(ours.body().equatorialRadius(), 0)
                            + " m; assign the right projection, as with gdal_translate -a_srs");
        }
        return frame.level()
                .map()
                .through(pixel -> ours.pixel(theirs.lonLat(pixel)), pixel -> theirs.pixel(ours.lonLat(pixel)));
    }

    private PixelMap byCoordinates(Georeference ours, Georeference theirs) {
        if (!ours.sharesMapWith(theirs)) {
            throw new BadInputException(
                    second.file(),
                    "has another projection (" + theirs.projectionName().orElseThrow() + ") than " + first.file() + " ("
                            + ours.projectionName().orElseThrow()
                            + "), and they are not both understood; warp the two to one, as with gdalwarp -t_srs");
        }
        double ratio = theirs.metresPerUnit() / ours.metresPerUnit();
        PixelMap one = PixelMap.flat(ours.toMap(), 1);
        PixelMap other =
                PixelMap.flat(theirs.toMap(), ours.statesUnit() && theirs.statesUnit() && ratio > 0 ? ratio : 1);
        return frame.level()
                .map()
                .through(pixel -> one.toPixel(other.toGround(pixel)), pixel -> other.toPixel(one.toGround(pixel)));
    }

    private LevelGrid byOwnScale(GroundPoint site, Consumer<String> warn) {
        SiteFrame own = SiteFrame.about(second, Optional.empty(), site);
        own.warnings().forEach(warn);
        GroundGrid grid = own.level().grid();
        GroundGrid ours = frame.level().grid();
        boolean isSameGround = Math.abs(grid.columns() * grid.spacing() / (ours.columns() * ours.spacing()) - 1) < 0.01
                && Math.abs(grid.rows() * grid.spacing() / (ours.rows() * ours.spacing()) - 1) < 0.01;
        if (!isSameGround || own.level().isResampled()) {
            warnOfCentre(grid.spacing(), warn);
        }
        return own.level();
    }

    private LevelGrid byShape(GroundPoint site, Consumer<String> warn) {
        double zoom = (double) first.width() / second.width();
        if (Math.abs(zoom * second.height() / first.height() - 1) > 0.02) {
            throw new BadInputException(
                    second.file(),
                    "has no georeferencing, and its shape is not that of " + first.file()
                            + "; crop the two to the same ground, or give both a world file");
        }
        double spacing = zoom * frame.level().grid().spacing();
        if (!isSameSize()) {
            warnOfCentre(spacing, warn);
        }
        double top = (first.height() - zoom * second.height()) / 2;
        return fit(
                frame.level()
                        .map()
                        .through(
                                pixel -> new Pixel(pixel.x() * zoom, top + pixel.y() * zoom),
                                pixel -> new Pixel(pixel.x() / zoom, (pixel.y() - top) / zoom)),
                site);
    }

    private boolean isSameSize() {
        return second.width() == first.width() && second.height() == first.height();
    }

    private void warnOfCentre(double spacing, Consumer<String> warn) {
        warn.accept(second.file() + " is taken to have the same centre as the image, at " + Numbers.plain(spacing, 3)
                + " m a pixel");
    }

    private LevelGrid fit(PixelMap map, GroundPoint site) {
        Pixel pin = Cell.within(map.toPixel(site), second.width(), second.height());
        if (!overlap(map) || !Cell.at(map, pin).isReal()) {
            throw new BadInputException(
                    second.file(),
                    "does not lie on " + first.file()
                            + " by their georeferencing; check that they show the same ground");
        }
        double radius = frame.geolocation()
                .map(place -> place.body().equatorialRadius())
                .orElse(Double.POSITIVE_INFINITY);
        return LevelGrid.fit(map, second.width(), second.height(), pin, site, SiteFrame.REACH * radius, far -> SLACK);
    }

    private boolean overlap(PixelMap map) {
        PixelMap ours = frame.level().map();
        return meets(first, ours, second, map) || meets(second, map, first, ours);
    }

    private static boolean meets(Raster one, PixelMap from, Raster other, PixelMap to) {
        return LevelGrid.probes(one.width(), one.height(), 32)
                .map(probe -> to.toPixel(from.toGround(Cell.within(probe, one.width(), one.height()))))
                .anyMatch(pixel ->
                        pixel.x() > 0 && pixel.y() > 0 && pixel.x() < other.width() && pixel.y() < other.height());
    }
}
