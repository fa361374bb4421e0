package org.headrace.tests.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A pump lifts 50 L/s by 50 m into a tank so wide that its level hardly moves, and a town draws 15 L/s. So the pump must run for
 * eight whole hours of the day, at one power, and the cheapest day can be found by counting.
 */
class ScheduleTest {
    private static final double[] PRICES = {2, 2, 2, 2, 5, 5, 5, 5, 5, 5, 5, 4, 1, 1, 1, 1, 4, 9, 9, 9, 5, 5, 3, 3};
    private static final int HOURS = 8;
    private static final double KILOWATTS = 9.80665 * 0.05 * 50 / 0.75;
    private static final String STATION = """
        [OPTIONS]
        UNITS LPS
        [TIMES]
        DURATION 24
        [RESERVOIRS]
        Well 0
        [TANKS]
        Top 48 2 0 4 100 0
        [JUNCTIONS]
        Town 20 15
        [PIPES]
        Main Top Town 100 300 130
        [PUMPS]
        Lift Well Top HEAD Curve
        [CURVES]
        Curve 50 50
        [CONTROLS]
        LINK Lift CLOSED AT TIME 0
        LINK Lift OPEN AT TIME 13
        LINK Lift CLOSED AT TIME 21
        """;
    private static final String PRICED =
            STATION + "[ENERGY]\nGLOBAL PRICE 1\nGLOBAL PATTERN Tariff\n[PATTERNS]\nTariff "
                    + Arrays.stream(PRICES).mapToObj(String::valueOf).collect(Collectors.joining(" ")) + "\n";

    @TempDir
    Path folder;

    @Test
    void pumpsInTheCheapestHours() throws IOException {
        Cli plan = schedule(PRICED, "--max-starts", 2);
        assertClose(KILOWATTS * Arrays.stream(PRICES).sorted().limit(HOURS).sum(), plan.figure("cost_day"));
        assertClose(KILOWATTS * Arrays.stream(PRICES, 13, 21).sum(), plan.figure("cost_day_before"));
        assertTrue(plan.findings().contains("replaces 3 simple controls"), plan.findings());
    }

    @Test
    void oneStartOrALongShortestRunTakesTheCheapestUnbrokenHours() throws IOException {
        double cheapest = IntStream.range(0, 24)
                .mapToDouble(start -> IntStream.range(start, start + HOURS)
                        .mapToDouble(hour -> PRICES[hour % 24])
                        .sum())
                .min()
                .orElseThrow();
        assertClose(KILOWATTS * cheapest, schedule(PRICED, "--max-starts", 1).figure("cost_day"));
        assertClose(
                KILOWATTS * cheapest, schedule(PRICED, "--shortest-run", "8h").figure("cost_day"));
    }

    @Test
    void theSavedControlsRunThePlan() throws IOException {
        Path saved = folder.resolve("planned.inp");
        Cli plan = schedule(PRICED, "--save", saved);
        assertEquals(plan.figure("cost_day"), schedule(Files.readString(saved)).figure("cost_day_before"), 0.01);
        assertTrue(Files.readString(saved).contains("CLOCKTIME"));
    }

    @Test
    void aWeekHasItsPeakOnWorkingDaysAlone() throws IOException {
        Cli plan = schedule(
                STATION,
                "--period",
                "week",
                "--tariff",
                1,
                "--peak-tariff",
                5,
                "--peak-hours",
                "18:00-21:00",
                "--region",
                "br");
        // The model's timed controls run the pump on the first day alone, for three hours of the peak and five others.
        assertClose(KILOWATTS * (3 * 5 + 5) / 7, plan.figure("cost_day_before"));
        assertEquals(KILOWATTS * Math.ceil(7 * 24 * 15 / 50.0) / 7, plan.figure("cost_day"), KILOWATTS / 7 * 1.1);
    }

    @Test
    void aDriveLowersTheDemandCharge() throws IOException {
        Cli plan = schedule(
                STATION, "--tariff", 0.01, "--demand-charge", 1000, "--variable-speed", "all", "--effort", "5%");
        // At 90 % of its speed the pump has 54 m at no flow, and so gives the root of 4 / 16.67 of its flow against 50
        // m.
        assertEquals(KILOWATTS * Math.sqrt(4 / 16.667), plan.figure("peak_power_kw"), 0.3);
    }

    @Test
    void aPlantsOutputIsWorthThePriceOfItsHour() throws IOException {
        String branch = "[RESERVOIRS]\nSpring 55\n[JUNCTIONS]\nIn 0\nLow 0 20\n[PIPES]\nFall Spring In 10 300 130\n"
                + "[VALVES]\nPAT In Low 150 PRV 28\n";
        Path file = folder.resolve("plant.headrace");
        Cli.run("convert", model(PRICED + branch), file);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("<network:Project ", "<network:Project xmlns:plant=\"urn:headrace:plant\" ")
                        .replaceFirst(
                                "\"network:Valve\"(.*)/>",
                                "\"plant:PatPlant\"$1><machines name=\"Synthetic\" flow=\"0.02\" head=\"24\""
                                        + " efficiency=\"0.74\" speed=\"1750\"/></links>"));
        // The branch's flow is steady, and so is the power that a plain simulation gives.
        double kilowatts = Cli.json("simulate", file).figure("recovered_kwh_year") / 8760;
        Cli plan = Cli.json("schedule", file, "--effort", "5%");
        assertTrue(kilowatts > 2, "kW " + kilowatts);
        assertClose(kilowatts * Arrays.stream(PRICES).sum(), plan.figure("generation_value_day"));
        assertClose(KILOWATTS * Arrays.stream(PRICES).sorted().limit(HOURS).sum(), plan.figure("cost_day"));
    }

    @Test
    void theSeedAloneDecidesThePlan() {
        Function<Integer, List<JsonObject>> runs =
                threads -> town("--threads", threads).table("runs");
        assertEquals(runs.apply(1), runs.apply(3));
    }

    @Test
    void triggerLevelsAreSavedAsRulesThatKeepTheReserve() throws IOException {
        Path saved = folder.resolve("levels.inp");
        Cli plan = town("--control", "levels", "--tank-reserve", "40%", "--save", saved);
        JsonObject tank = plan.table("tanks").get(0);
        assertTrue(tank.get("lowest_level_m").getAsDouble() >= 0.3 + 0.4 * 4.7);
        assertTrue(tank.get("last_level_m").getAsDouble() >= 3.5);
        assertTrue(plan.figure("saving_pct") > 10);
        assertTrue(Files.readString(saved).contains("RULE PLAN-1"));
    }

    @Test
    void namesTheRuleThatCannotBeKept() throws IOException {
        Cli thirsty = Cli.run("schedule", model(PRICED.replace("Town 20 15", "Town 20 60")), "--effort", "5%");
        assertEquals(1, thirsty.exitCode());
        assertTrue(thirsty.out().contains("Tank Top ends at"), thirsty.out());
        Cli high = Cli.run("schedule", model(PRICED), "--effort", "5%", "--node-pressure", "Town:40m");
        assertEquals(1, high.exitCode());
        assertTrue(high.out().contains("node Town falls to"), high.out());
    }

    @Test
    void saysWhatIsMissing() throws IOException {
        assertTrue(Cli.run("schedule", model(STATION)).err().contains("no price for energy"));
        assertTrue(
                Cli.run("schedule", Cli.example("gravity-main.headrace")).err().contains("no pumps"));
        assertTrue(Cli.run("schedule", model(PRICED), "--pumps", "P9").err().contains("no such pump"));
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 0.005 * expected);
    }

    private Cli schedule(String inp, Object... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of("schedule", model(inp)));
        words.addAll(List.of(options));
        if (!words.contains("--effort")) {
            words.addAll(List.of("--effort", "1%"));
        }
        return Cli.json(words.toArray());
    }

    private static Cli town(Object... options) {
        return Cli.json(Stream.concat(
                        Stream.of("schedule", Cli.example("pumped-town.headrace"), "--region", "br", "--effort", "3%"),
                        Stream.of(options))
                .toArray());
    }

    private Path model(String inp) throws IOException {
        return Files.writeString(folder.resolve("station.inp"), inp);
    }
}
