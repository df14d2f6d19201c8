package org.alight.datasets.labels;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.level.SiteFrame;
import org.alight.datasets.raster.Raster;
import org.alight.files.Numbers;
import org.alight.vision.crater.Crater;
import org.alight.vision.image.GreyImage;

/** A crater count in the .diam format of craterstats, which dates a surface from it. */
public final class CountExport {
    /** The area is summed over about so many blocks each way, within which the map's scale is taken as constant. */
    private static final int BLOCKS = 128;

    private static final int TALLEST_BLOCK = 256;

    private CountExport() {}

    /** The counted area is the raster's known ground, and its craters are those centred on the raster. */
    public static String diam(List<Crater> craters, Raster raster, SiteFrame frame) {
        boolean isPlaced = frame.geolocation().isPresent();
        StringBuilder text = new StringBuilder("# Craters found by Alight, format 1\n")
                .append("# Area in km^2, diameters in km, longitudes in degrees east\n")
                .append("area = ")
                .append(Numbers.plain(knownArea(raster, frame) / 1e6, 12))
                .append(isPlaced ? "\ncrater = {diameter, fraction, lon, lat\n" : "\ncrater = {diameter, fraction\n");
        for (Crater crater : craters) {
            Pixel centre = new Pixel(crater.x(), crater.y());
            double metres = crater.diameter() * frame.cell(centre).meanSide();
            Optional<LonLat> place = frame.geolocation().map(map -> map.lonLat(centre));
            if (metres > 0
                    && crater.x() >= 0
                    && crater.y() >= 0
                    && crater.x() < raster.width()
                    && crater.y() < raster.height()) {
                text.append(Numbers.plain(metres / 1000, 7)).append("\t1");
                place.ifPresent(where -> text.append('\t')
                        .append(Numbers.plain(where.longitude(), 9))
                        .append('\t')
                        .append(Numbers.plain(where.latitude(), 9)));
                text.append('\n');
            }
        }
        return text.append("}\n").toString();
    }

    /** In square metres. */
    private static double knownArea(Raster raster, SiteFrame frame) {
        int across = Math.max(1, raster.width() / BLOCKS);
        int down = Math.max(1, Math.min(TALLEST_BLOCK, raster.height() / BLOCKS));
        double area = 0;
        for (int top = 0; top < raster.height(); top += down) {
            GreyImage band = raster.read(0, top, raster.width(), Math.min(down, raster.height() - top));
            for (int left = 0; left < band.width(); left += across) {
                int width = Math.min(across, band.width() - left);
                double side = frame.cell(new Pixel(left + width / 2.0, top + band.height() / 2.0))
                        .meanSide();
                area += side > 0 ? side * side * known(band, left, width) : 0;
            }
        }
        return area;
    }

    private static int known(GreyImage band, int left, int width) {
        int count = 0;
        for (int row = 0; row < band.height(); row++) {
            for (int column = left; column < left + width; column++) {
                count += Float.isNaN(band.at(column, row)) ? 0 : 1;
            }
        }
        return count;
    }
}
