package org.headrace.scheduling.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** One walk of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) among plans. It belongs to one thread at a time. */
final class AnnealingChain {
    private static final int MOST_REMEMBERED = 10_000;
    /** The proposals between two reviews of the penalty. */
    private static final int REVIEW = 100;

    private static final double PENALTY_STEP = 1.05;
    private static final double LEAST_PENALTY = 0.3;
    private static final double MOST_PENALTY = 30;
    /** The most until the walk has found a plan that keeps the rules. */
    private static final double FIRST_PENALTY = 300;

    private final PlanForm form;
    private final RandomGenerator random;
    /** The cost of running one pump for about an hour, in which temperatures and penalties are given. */
    private final double unit;
    /** Scores, or the least to expect, of the plans that were tried. */
    private final Map<PumpPlan, PlanScore> tried = new HashMap<>();

    private Optional<PlanEstimator> estimator = Optional.empty();
    private PlanTrial current;
    private PlanTrial best;
    private double penalty = 1;
    /** In steps of a simulation. */
    private double work;

    private long proposals;
    private long evaluations;

    AnnealingChain(PlanForm form, PlanTrial start, double unit, RandomGenerator random) {
        this.form = form;
        this.unit = unit;
        this.random = random;
        current = start;
        best = start;
    }

    /** From now on the walk is steered by these estimates, or by simulations alone. Its best plan is always a simulated one. */
    void steerBy(Optional<PlanEstimator> estimates) {
        estimator = estimates;
        tried.clear();
        current = best;
    }

    /** Call it only while no chain walks, or the threads would decide when the estimates end. */
    void dropSpentEstimator() {
        if (estimator.filter(PlanEstimator::isSpent).isPresent()) {
            steerBy(Optional.empty());
        }
    }

    /** Goes on until it has done the work of simulating so many steps. */
    AnnealingChain walk(double temperature, double steps, BooleanSupplier over) {
        double end = work + steps;
        while (work < end && !over.getAsBoolean()) {
            work += estimator.isPresent() ? 1 / PlanEstimator.SPEED_UP : 1;
            propose(temperature);
            if (++proposals % REVIEW == 0) {
                // The cheapest plans lie at the edge of the rules, so the walk is kept crossing it.
                penalty *= current.score().isFeasible() ? 1 / PENALTY_STEP : PENALTY_STEP;
                penalty = Math.max(
                        LEAST_PENALTY, Math.min(best.score().isFeasible() ? MOST_PENALTY : FIRST_PENALTY, penalty));
            }
        }
        return this;
    }

    void goOnFrom(PlanTrial trial) {
        current = trial;
    }

    PlanTrial best() {
        return best;
    }

    /** How many plans were simulated or estimated, not counting those that it remembered. */
    long evaluations() {
        return evaluations;
    }

    /** The threshold is drawn first, so that a run can stop as soon as it has passed it. */
    private void propose(double temperature) {
        double weight = penalty * unit;
        double threshold = current.score().penalised(weight) + temperature * unit * random.nextExponential();
        PumpPlan plan = form.neighbour(current.plan(), random);
        PlanScore known = tried.get(plan);
        if (plan.equals(current.plan()) || known != null && known.penalised(weight) > threshold) {
            return;
        }
        PlanTrial trial =
                evaluate(plan, known == null, score -> score.penalised(weight) > threshold && !beatsBest(score));
        if (known == null) {
            evaluations++;
            if (tried.size() >= MOST_REMEMBERED) {
                tried.clear();
            }
        }
        // A new estimate must not take the place of what a simulation found.
        tried.merge(plan, trial.score(), (old, fresh) -> old.penalised(weight) > fresh.penalised(weight) ? old : fresh);
        if (trial.complete() && trial.score().penalised(weight) <= threshold) {
            current = trial;
        }
    }

    /** An estimate is enough, unless a new plan seems to be the best so far. */
    private PlanTrial evaluate(PumpPlan plan, boolean isNew, Predicate<PlanScore> hopeless) {
        PlanTrial like = current;
        if (estimator.isPresent()) {
            PlanTrial estimate = estimator.get().estimate(plan, hopeless);
            work += estimate.work();
            if (!(isNew && estimate.complete() && beatsBest(estimate.score()))) {
                return estimate;
            }
            // An estimate has no checkpoints to go on from.
            like = best;
        }
        PlanTrial trial = form.simulate(plan, Optional.of(like), hopeless);
        work += trial.work();
        if (trial.complete() && beatsBest(trial.score())) {
            best = trial;
        }
        return trial;
    }

    private boolean beatsBest(PlanScore score) {
        return PlanScore.BEST_FIRST.compare(score, best.score()) < 0;
    }
}
