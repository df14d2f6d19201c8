package org.alight.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.alight.app.report.ReplayReport;
import org.alight.files.BadInputException;
import org.alight.files.Json;
import org.alight.files.Numbers;
import org.alight.files.OutputFolder;
import org.alight.mission.record.FlightFiles;
import org.alight.mission.record.HeightFiles;
import org.alight.mission.replay.Pose;
import org.alight.mission.replay.PoseTable;
import org.alight.mission.replay.RecordedFrames;
import org.alight.mission.replay.Replay;
import org.alight.mission.replay.VideoFrames;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.TerrainSource;
import org.alight.mission.world.Terrain;
import org.alight.vision.ground.GroundImage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Run the onboard vision and site selection again on recorded frames.")
final class ReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "RECORDING", description = "A flight's folder, a folder of images, or a video.")
    private Path recording;

    @Option(
            names = "--poses",
            paramLabel = "FILE",
            description = "A table of time_s,x_m,y_m,z_m for each frame (default: poses.csv beside them).")
    private @Nullable Path poses;

    @Option(
            names = "--scenario",
            paramLabel = "SCENARIO",
            description = "The camera and lander (default: the flight's own, or else demo).")
    private @Nullable String name;

    @Mixin
    private ScenarioOptions options;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        if (!Files.exists(recording)) {
            throw new BadInputException(recording, "no such file or folder; check the path");
        }
        Path frames = Files.isDirectory(recording.resolve("frames")) ? recording.resolve("frames") : recording;
        Path beside = Files.isDirectory(frames) ? frames : frames.resolveSibling("");
        Path saved = beside.resolve("scenario.yaml");
        Scenario given = options.scenario(name != null ? name : Files.exists(saved) ? saved.toString() : "demo");
        Scenario scenario = Files.exists(saved) ? given : onUnknownGround(given);
        Path table = poses == null ? beside.resolve("poses.csv") : poses;
        if (poses == null && !Files.exists(table)) {
            throw new BadInputException(
                    recording, "has no poses.csv; name the table of the camera's positions with --poses");
        }
        List<Pose> rows = PoseTable.read(table, scenario, output::warn);
        OutputFolder folder = output.openFolder();
        folder.reserve("replay.json", "replay.html");
        HeightFiles.reserve(folder);
        Replay.Result replay = Replay.stream(
                scenario,
                chart(scenario),
                rows,
                Files.isDirectory(frames) ? RecordedFrames.inFolder(frames, rows) : VideoFrames.read(frames, rows),
                new Commentary(output)::looked);
        replay.warnings().forEach(output::warn);
        HeightFiles.write(Optional.of(replay.heights()), folder);
        Path report = folder.write(
                "replay.html", ReplayReport.render(String.valueOf(recording.getFileName()), scenario, replay));
        ObjectNode result = result(replay);
        folder.write("replay.json", Json.text(result));
        output.print(
                result.put("report", report.toString()), ReplayReport.outcome(replay.looks()) + "\nReport: " + report);
        return Commands.DONE;
    }

    private static ObjectNode result(Replay.Result replay) {
        ObjectNode result = Json.result().put("frames", replay.looks().size());
        FlightFiles.place(result.putObject("target"), replay.last().target());
        replay.last()
                .outlook()
                .ifPresent(outlook -> FlightFiles.putSites(
                        result.put(
                                "safe_probability",
                                Numbers.round(outlook.chosen().safeProbability(), 4)),
                        outlook.sites()));
        FlightFiles.putDecisions(result, replay.looks());
        replay.warnings().forEach(result.putArray("warnings")::add);
        return result;
    }

    /** Only a flight's own record can say that its ground was level. */
    private static Scenario onUnknownGround(Scenario scenario) {
        String key = "avoidance.slopes";
        return scenario.settings().get(key).text().equalsIgnoreCase("auto")
                ? Scenario.of(scenario.settings().with("replay", key, "measured"))
                : scenario;
    }

    /** The terrain's files are needed only for a height model that the lander carried. */
    private static Optional<GroundImage> chart(Scenario scenario) {
        return scenario.terrain() instanceof TerrainSource.Recorded recorded
                        && recorded.heights().isPresent()
                ? Terrain.of(scenario).chart()
                : Optional.empty();
    }
}
