package org.headrace.scheduling.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.headrace.analysis.Progress;
import org.headrace.analysis.units.Unit;
import org.headrace.model.Messages;
import org.headrace.network.search.SearchBudget;

/**
 * Cools several walks of annealing side by side. The work is counted in simulated steps and each walk has a seed of its own,
 * so the plan does not depend on the machine or on the threads.
 */
public final class CheapestPlanSearch {
    /** Steps times the network's size. */
    private static final double WORK = 4e8;
    /** A step costs as much as so many more links would. */
    private static final int STEP_OVERHEAD = 40;
    /** A walk needs about this many whole runs for each pair of pumps and each day to cool well. */
    private static final int RUNS_TO_COOL = 500;

    /** A small network is solved so fast that more walks than this would add nothing but time. */
    private static final int ENOUGH_CHAINS = 16;

    private static final int MOST_CHAINS = 32;
    private static final int ROUNDS = 20;
    /** The share of the work that may go into a table of steady states. */
    private static final double TABLE_SHARE = 0.25;

    private static final double HOTTEST = 0.7;
    private static final double COLDEST = 0.03;
    private static final int TIDYING_MOVES = 3000;
    /** The share of the cost that is given up for fewer starts. */
    private static final double WORTH_A_START = 2e-4;

    /**
     * @param plans the best of each walk, the best of all first
     * @param evaluations how many plans were simulated or estimated
     */
    public record Outcome(List<PumpPlan> plans, long evaluations) {}

    private CheapestPlanSearch() {}

    /** @param effort as a share of the usual work */
    public static Outcome run(PlanForm form, PumpPlan first, double effort, SearchBudget budget, Progress progress) {
        SchedulingProblem problem = form.problem();
        PlanTrial start = form.simulate(first, Optional.empty(), score -> false);
        double stepsOfARun =
                (double) problem.period() / problem.network().getTimes().getHydraulicStep();
        double stepsToCool = stepsOfARun
                * RUNS_TO_COOL
                * Math.pow(Math.max(3, problem.pumps().size()), 2)
                * problem.days();
        double steps = effort
                * Math.min(WORK / (problem.network().getLinks().size() + STEP_OVERHEAD), ENOUGH_CHAINS * stepsToCool);
        Optional<PlanEstimator> estimator = form.estimator(TABLE_SHARE * steps);
        double pairs = steps * (estimator.isPresent() ? PlanEstimator.SPEED_UP : 1) / stepsToCool / 2;
        double unit = unit(form, start);
        SplittableRandom seeds = new SplittableRandom(budget.seed());
        List<AnnealingChain> chains = Stream.generate(() -> new AnnealingChain(form, start, unit, seeds.split()))
                .limit(Math.max(2, Math.min(MOST_CHAINS, 2 * (long) pairs)))
                .toList();
        double share = steps / ROUNDS / chains.size();
        chains.forEach(chain -> chain.steerBy(estimator));
        // Walks that have no time to cool would only lose the good start that today's operation gives.
        cool(chains, Math.min(1, pairs) * HOTTEST, share, budget, progress);
        if (estimator.isPresent()) {
            // Simulations alone can find the plans at the edge of a rule that the estimates misjudged.
            chains.forEach(chain -> chain.steerBy(Optional.empty()));
            budget.map(chains, chain -> chain.walk(COLDEST, share, budget::isOver));
        }
        if (!ranked(chains).get(0).best().score().isFeasible()) {
            // To say that no plan exists is a strong claim, so the walks are heated once more.
            cool(chains, HOTTEST, share, budget, progress);
        }
        List<PlanTrial> bests =
                ranked(chains).stream().map(AnnealingChain::best).toList();
        PlanTrial tidied = withFewerStarts(form, bests.get(0), seeds.split(), budget);
        return new Outcome(
                Stream.concat(Stream.of(tidied), bests.stream())
                        .map(PlanTrial::plan)
                        .distinct()
                        .toList(),
                chains.stream().mapToLong(AnnealingChain::evaluations).sum());
    }

    private static void cool(
            List<AnnealingChain> chains, double hottest, double share, SearchBudget budget, Progress progress) {
        for (int round = 0; round < ROUNDS && !budget.isOver(); round++) {
            double temperature = hottest * Math.pow(COLDEST / HOTTEST, round / (ROUNDS - 1.0));
            progress.report(
                    (double) round / ROUNDS,
                    Messages.of(CheapestPlanSearch.class).get("progress"));
            budget.map(chains, chain -> chain.walk(temperature, share, budget::isOver));
            chains.forEach(AnnealingChain::dropSpentEstimator);
            if (round >= ROUNDS / 2 && round % 2 != 0) {
                regroup(chains);
            }
        }
    }

    /** Annealing leaves starts that earn nothing, such as two like pumps that take turns for an hour. */
    private static PlanTrial withFewerStarts(
            PlanForm form, PlanTrial best, RandomGenerator random, SearchBudget budget) {
        double most =
                best.score().cost() + WORTH_A_START * Math.abs(best.score().cost());
        Predicate<PlanScore> worse = score -> !score.isFeasible() || score.cost() > most;
        PlanTrial kept = best;
        for (int move = 0; move < TIDYING_MOVES && best.score().isFeasible() && !budget.isOver(); move++) {
            PumpPlan plan = form.neighbour(kept.plan(), random);
            if (form.starts(plan) < form.starts(kept.plan())) {
                PlanTrial trial = form.simulate(plan, Optional.of(kept), worse);
                kept = trial.complete() && !worse.test(trial.score()) ? trial : kept;
            }
        }
        return kept;
    }

    /** The worse half of the walks go on from the best plans of the better half. */
    private static void regroup(List<AnnealingChain> chains) {
        List<AnnealingChain> ranked = ranked(chains);
        int half = ranked.size() / 2;
        for (int rank = 0; rank < half; rank++) {
            ranked.get(half + rank).goOnFrom(ranked.get(rank).best());
        }
    }

    private static List<AnnealingChain> ranked(List<AnnealingChain> chains) {
        return chains.stream()
                .sorted(Comparator.comparing(chain -> chain.best().score(), PlanScore.BEST_FIRST))
                .toList();
    }

    /** From the cost of some plans near the first, which may itself pump nothing. A pump is taken to run half of the time. */
    private static double unit(PlanForm form, PlanTrial start) {
        RandomGenerator random = new SplittableRandom(0);
        PumpPlan plan = start.plan();
        for (int move = 0; move < 300; move++) {
            plan = form.neighbour(plan, random);
        }
        PlanTrial other = form.simulate(plan, Optional.empty(), score -> false);
        double cost = Math.abs(start.score().cost()) > 0
                ? start.score().cost()
                : other.score().cost();
        double pumpHours = form.problem().pumps().size()
                * Unit.HOUR.fromBase(form.problem().period())
                / 2;
        return cost == 0 ? 1 : Math.abs(cost) / pumpHours;
    }
}
