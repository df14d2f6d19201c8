package org.alight.app.report;

import java.util.ArrayList;
import java.util.List;
import org.alight.calibration.ground.GroundGrid;
import org.alight.files.Numbers;
import org.alight.mission.onboard.Look;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.site.Outlook;

/** The hazard map as it stood after each frame, with the sites that were on offer. */
final class HazardGallery {
    private HazardGallery() {}

    /** Adds its section if the policy kept a map. */
    static void addTo(Page page, List<Look> looks) {
        List<Html> figures = new ArrayList<>();
        List<GroundImage> seen = new ArrayList<>();
        List<Look> shown = FrameGallery.shown(looks);
        for (Look look : looks) {
            seen.add(look.sighting().ground());
            look.decision()
                    .outlook()
                    .filter(outlook -> shown.contains(look))
                    .ifPresent(outlook -> figures.add(figure(look, outlook, seen)));
        }
        if (!figures.isEmpty()) {
            page.section(
                    "Hazard map",
                    Html.paragraph(
                            "From high up, small hazards are not resolved and no ground is rated safe. Numbers rank the sites in reach."),
                    SafetyPicture.key(),
                    Html.of("<div class=\"grid small\">%s</div>", Html.join(figures)));
        }
    }

    private static Html figure(Look look, Outlook outlook, List<GroundImage> seen) {
        GroundGrid grid = outlook.safety().grid();

        GroundMap map = GroundMap.around(GroundMap.corners(grid), 0)
                .small()
                .terrain(GroundImage.mosaic(seen, grid))
                .layer(outlook.safety(), SafetyPicture::translucent, "png")
                .circle(outlook.zone().centre(), outlook.zone().radius(), Ink.ZONE);
        for (int i = 0; i < outlook.sites().size(); i++) {
            map.cross(outlook.sites().get(i).point(), Ink.TOUCHDOWN, String.valueOf(i + 1));
        }
        return map.cross(outlook.chosen().point(), Ink.TARGET, "")
                .figure(Numbers.plain(look.time(), 1) + " s, "
                        + Numbers.plain(look.height(), 0) + " m up: "
                        + look.decision().reason());
    }
}
