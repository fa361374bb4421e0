package org.headrace.tests.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.headrace.analysis.Progress;
import org.headrace.network.search.SearchBudget;
import org.headrace.scheduling.search.CheapestPlanSearch;
import org.headrace.scheduling.search.PlanEstimator;
import org.headrace.scheduling.search.PlanForm;
import org.headrace.scheduling.search.PlanScore;
import org.headrace.scheduling.search.PlanTrial;
import org.headrace.scheduling.search.PumpPlan;
import org.headrace.scheduling.search.Timetables;
import org.junit.jupiter.api.Test;

/** The shortcuts of the search for a timetable, against whole simulations. The network is synthetic. */
class PlanEstimateTest {
    /** Two unlike pumps feed a cylinder and a tank that widens upwards. The second is small enough to fill. */
    private static final String TOWN = """
        [TIMES]|DURATION 24|[RESERVOIRS]|Well 0|[JUNCTIONS]|Out 0|Town 20 30 Day
        [TANKS]|Wide 48 3 0 6 30 0|Cone 47 2 0.5 4 5 0 Shape
        [PIPES]|Up Out Wide 900 300 130|Down Wide Town 500 250 130|Side Town Cone 800 150 130
        [PUMPS]|Big Well Out HEAD Large|Small Well Out HEAD Little
        [CURVES]|Large 50 54|Little 25 54|Shape 0 0|Shape 2 40|Shape 4 160
        [PATTERNS]|Day 0.5 0.5 0.6 0.8 1 1.4 1.5 1.3 1.2 1.3 1.1 0.8|Tariff 1 1 1 1 1 2 2 2 3 3 2 2 2 2 2 2 2 5 5 5 2 2 1 1
        [ENERGY]|GLOBAL PRICE 1|GLOBAL PATTERN Tariff
        [CONTROLS]|LINK Small CLOSED AT TIME 0|LINK Big CLOSED AT TIME 16
        """;

    private static final Predicate<PlanScore> NEVER = score -> false;

    @Test
    void anEstimateCostsWhatASimulationDoesAndFindsTheSameBreaches() {
        assertEstimatesHold(form(TOWN));
    }

    @Test
    void anEstimateFollowsTheControlsThatThePlanLeavesAlone() {
        Timetables controlled = form(TOWN + """
            [VALVES]|Throttle Out Wide 100 TCV 5|[STATUS]|Throttle CLOSED
            [CONTROLS]|LINK Up CLOSED IF NODE Wide ABOVE 3.5|LINK Up OPEN IF NODE Wide BELOW 3.3
            LINK Throttle 10 AT TIME 1:20|LINK Throttle 2 AT CLOCKTIME 4:40 PM|[TIMES]|START CLOCKTIME 6 AM
            """);
        assertEstimatesHold(controlled);
        PumpPlan plan = today(form(TOWN));
        double free = form(TOWN).simulate(plan, Optional.empty(), NEVER).score().cost();
        assertNotEquals(
                free, controlled.simulate(plan, Optional.empty(), NEVER).score().cost(), 0.01 * free);
    }

    private static void assertEstimatesHold(Timetables form) {
        PlanEstimator estimator = form.estimator(1e6).orElseThrow();
        Set<Boolean> verdicts = new HashSet<>();
        for (PumpPlan plan : plans(form)) {
            PlanScore simulated = form.simulate(plan, Optional.empty(), NEVER).score();
            PlanScore estimated = estimator.estimate(plan, NEVER).score();
            assertEquals(simulated.cost(), estimated.cost(), 0.001 * simulated.cost());
            assertEquals(simulated.isFeasible(), estimated.isFeasible());
            verdicts.add(simulated.isFeasible());
        }
        assertEquals(Set.of(true, false), verdicts);
    }

    @Test
    void thereIsNoTableForPressureControlsOrAFixedLevelOrBeyondItsSize() {
        assertEquals(
                Optional.empty(), form(TOWN.replace("4 5 0 Shape", "4 0 0")).estimator(1e6));
        assertEquals(
                Optional.empty(),
                form(TOWN + "LINK Side CLOSED IF NODE Town ABOVE 30").estimator(1e6));
        // The coarsest table has 24 hours, 4 sets of pumps, and two levels in each of two tanks.
        assertTrue(form(TOWN).estimator(24 * 4 * 2 * 2).isPresent());
        assertEquals(Optional.empty(), form(TOWN).estimator(24 * 4 * 2 * 2 - 1));
    }

    @Test
    void anEstimateDoesNotDependOnThoseBeforeIt() {
        Timetables form = form(TOWN.replace("Wide 48 3 0 6 30", "Wide 48 1 0 2 15"));
        PlanEstimator used = form.estimator(24 * 4 * 2 * 2).orElseThrow();
        PumpPlan plan = today(form);
        RandomGenerator random = new SplittableRandom(1);
        for (int move = 0; move < 300; move++) {
            plan = form.neighbour(plan, random);
            used.estimate(plan, NEVER);
        }
        assertEquals(form.estimator(24 * 4 * 2 * 2).orElseThrow().estimate(plan, NEVER), used.estimate(plan, NEVER));
    }

    @Test
    void aRunThatGoesOnFromAnotherOrIsScreenedInLongStepsEndsAsAWholeOneDoes() {
        Timetables form = form(TOWN + "[TIMES]|HYDRAULIC TIMESTEP 0:10");
        Optional<PlanTrial> first = Optional.of(form.simulate(today(form), Optional.empty(), NEVER));
        double dearest = 1.02 * first.get().score().cost();
        Predicate<PlanScore> hopeless = score -> !score.isFeasible() || score.cost() > dearest;
        int kept = 0;
        int givenUp = 0;
        for (PumpPlan plan : plans(form)) {
            PlanScore whole = form.simulate(plan, Optional.empty(), NEVER).score();
            PlanTrial trial = form.simulate(plan, first, hopeless);
            assertEquals(!hopeless.test(whole), trial.complete());
            if (trial.complete()) {
                assertEquals(whole.cost(), trial.score().cost(), 1e-5 * whole.cost());
                kept++;
            } else {
                givenUp++;
            }
        }
        assertTrue(kept > 5 && givenUp > 5, kept + " kept, " + givenUp + " given up");
    }

    @Test
    void aFalseEstimateCannotMakeTheSearchChooseAPlanThatBreaksARule() {
        Timetables form = form(TOWN);
        PlanEstimator honest = form.estimator(1e6).orElseThrow();
        PlanEstimator blind = (plan, hopeless) -> new PlanTrial(
                plan, new PlanScore(honest.estimate(plan, NEVER).score().cost(), 0), true, 1, List.of());
        PlanForm misled = (PlanForm) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PlanForm.class},
                (proxy, method, arguments) ->
                        "estimator".equals(method.getName()) ? Optional.of(blind) : method.invoke(form, arguments));
        PumpPlan chosen = CheapestPlanSearch.run(misled, today(form), 0.005, SearchBudget.unlimited(), Progress.NONE)
                .plans()
                .get(0);
        assertTrue(form.simulate(chosen, Optional.empty(), NEVER).score().isFeasible());
    }

    private static Timetables form(String text) {
        return new Timetables(Solving.schedulingProblem(Solving.parse(text).getNetwork()), 3600, Solving.SIMULATOR);
    }

    private static PumpPlan today(Timetables form) {
        return form.first(Solving.simulate(form.problem().network()));
    }

    private static List<PumpPlan> plans(Timetables form) {
        PumpPlan today = today(form);
        RandomGenerator random = new SplittableRandom(1);
        return Stream.generate(() -> form.neighbour(today, random)).limit(60).toList();
    }
}
