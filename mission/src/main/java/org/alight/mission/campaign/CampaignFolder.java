package org.alight.mission.campaign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alight.files.BadInputException;
import org.alight.files.OutputFolder;
import org.alight.files.Setting;
import org.alight.files.Settings;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;

/** A campaign on disk: the scenario that it flies, and its rows so far. */
public final class CampaignFolder implements AutoCloseable {
    public static final String SCENARIO = "campaign.yaml";

    private static final String RUNS = "runs.csv";

    private final OutputFolder folder;
    private final RunLog log;

    private CampaignFolder(OutputFolder folder, RunLog log) {
        this.folder = folder;
        this.log = log;
    }

    /** Starts afresh, or with {@code resume} goes on from the rows that the same campaign left there. */
    public static CampaignFolder open(OutputFolder folder, Scenario scenario, boolean resume) {
        String text = Scenarios.print(scenario.settings());
        Path runs = folder.path().resolve(RUNS);
        Path saved = folder.path().resolve(SCENARIO);
        if (resume && Files.exists(runs) && Files.exists(saved)) {
            requireSame(saved, text);
        } else {
            if (Files.exists(runs) && folder.holdsResult(SCENARIO) && !folder.holdsResult(RUNS)) {
                throw new BadInputException(
                        runs,
                        "holds an unfinished or edited campaign; add --resume to go on with it, or name another folder with --out");
            }
            folder.reserve(SCENARIO, RUNS);
            // The rows go first: old rows must never stand beside a new scenario.
            folder.delete(RUNS);
            folder.write(SCENARIO, text);
        }
        return new CampaignFolder(folder, RunLog.open(runs));
    }

    public long finishedRuns() {
        return log.rows();
    }

    /** Flies whatever is missing of the first {@code runs}, and sums them all up. */
    public Summary complete(Campaign campaign, long runs, CampaignEngine engine, Runnable afterEachRun) {
        if (runs < log.rows()) {
            throw new BadInputException(
                    folder.path().resolve(RUNS),
                    "already holds " + log.rows() + " runs; ask for at least that many with --runs");
        }
        engine.fly(campaign, log.rows() + 1, runs, row -> {
            log.append(row);
            afterEachRun.run();
        });
        Summary summary = new Summary(log::forEach);
        log.close();
        folder.adopt(RUNS);
        return summary;
    }

    @Override
    public void close() {
        log.close();
    }

    private static void requireSame(Path saved, String text) {
        Settings before = Scenarios.load(saved.toString());
        for (Setting now : Settings.parse("now", Path.of(""), text).all()) {
            List<String> then = before.find(now.key()).map(Setting::items).orElse(List.of());
            // More time for the detector changes no row, and is the cure for a campaign that it ended.
            if (!then.equals(now.items()) && !now.key().equals("detector.timeout_s")) {
                throw new BadInputException(
                        saved,
                        "was begun with " + now.key() + " " + then + ", not " + now.items()
                                + "; resume with the same settings, or name another folder with --out");
            }
        }
    }
}
