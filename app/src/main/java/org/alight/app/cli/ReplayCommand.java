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
import org.alight.mission.onboard.Look;
import org.alight.mission.record.FlightFiles;
import org.alight.mission.replay.Pose;
import org.alight.mission.replay.PoseTable;
import org.alight.mission.replay.RecordedFrames;
import org.alight.mission.replay.Replay;
import org.alight.mission.replay.VideoFrames;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.TerrainSource;
import org.alight.mission.world.Terrain;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.site.Decision;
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
        Scenario scenario = options.scenario(name != null ? name : Files.exists(saved) ? saved.toString() : "demo");
        Path table = poses == null ? beside.resolve("poses.csv") : poses;
        if (poses == null && !Files.exists(table)) {
            throw new BadInputException(
                    recording, "has no poses.csv; name the table of the camera's positions with --poses");
        }
        List<Pose> rows = PoseTable.read(table, scenario, output::warn);
        List<Look> looks = Replay.run(
                scenario,
                chart(scenario),
                rows,
                Files.isDirectory(frames) ? RecordedFrames.inFolder(frames, rows) : VideoFrames.read(frames, rows));
        looks.forEach(new Commentary(output)::looked);

        Decision last = looks.get(looks.size() - 1).decision();
        ObjectNode result = Json.result().put("frames", looks.size());
        FlightFiles.place(result.putObject("target"), last.target());
        last.outlook()
                .ifPresent(outlook -> result.put(
                        "safe_probability", Numbers.round(outlook.chosen().safeProbability(), 4)));
        FlightFiles.putDecisions(result, looks);
        OutputFolder folder = output.openFolder();
        folder.reserve("replay.json", "replay.html");
        Path report = folder.write(
                "replay.html", ReplayReport.render(String.valueOf(recording.getFileName()), scenario, looks));
        folder.write("replay.json", Json.text(result));
        output.print(result.put("report", report.toString()), ReplayReport.outcome(looks) + "\nReport: " + report);
        return Commands.DONE;
    }

    /** The terrain's files are needed only for a height model that the lander carried. */
    private static Optional<GroundImage> chart(Scenario scenario) {
        return scenario.terrain() instanceof TerrainSource.Recorded recorded
                        && recorded.heights().isPresent()
                ? Terrain.of(scenario).chart()
                : Optional.empty();
    }
}
