package org.headrace.scheduling.search;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.analysis.simulation.Simulator;
import org.headrace.model.network.Network;
import org.headrace.model.network.Times;

/**
 * Turns hopeless timetables away by simulating them in steps as long as the patterns allow, for a model whose own steps are
 * much shorter. Long steps misjudge a tank by some centimetres, which is too much to accept a plan on.
 */
final class LongStepScreen {
    /** A long step starts further from its answer, and so takes more trials. */
    private static final double STEP_WORK = 1.5;
    /** The least ratio of the steps at which the screen saves more than it costs. */
    private static final int WORTHWHILE = 3;
    /** In metres. A plan that seems to miss a limit by so little is let through. */
    private static final double DOUBT = 0.02;

    private final TimetableSimulator longSteps;
    private final TimetableSimulator ownSteps;

    private LongStepScreen(TimetableSimulator longSteps, TimetableSimulator ownSteps) {
        this.longSteps = longSteps;
        this.ownSteps = ownSteps;
    }

    /** Empty where it would gain nothing. */
    static Optional<LongStepScreen> before(
            TimetableSimulator ownSteps, SchedulingProblem problem, long slotSeconds, Simulator simulator) {
        Times times = problem.network().getTimes();
        long step = Math.min(slotSeconds, times.getPatternStep());
        if (step < WORTHWHILE * Math.min(times.getHydraulicStep(), times.getReportStep())) {
            return Optional.empty();
        }
        Network network = EcoreUtil.copy(problem.network());
        network.getTimes().setHydraulicStep(step);
        network.getTimes().setReportStep(step);
        return Optional.of(new LongStepScreen(
                new TimetableSimulator(problem.on(network), slotSeconds, simulator, -DOUBT), ownSteps));
    }

    /** As {@link PlanForm#simulate}. A complete trial is always one in the model's own steps. */
    PlanTrial simulate(PumpPlan plan, Optional<PlanTrial> like, Predicate<PlanScore> hopeless) {
        PlanTrial rough = longSteps.simulate(plan, like, hopeless);
        double work = STEP_WORK * rough.work();
        if (!rough.complete()) {
            return rough.withWork(work);
        }
        PlanTrial trial = ownSteps.simulate(plan, like, hopeless);
        return trial.withWork(work + trial.work());
    }
}
