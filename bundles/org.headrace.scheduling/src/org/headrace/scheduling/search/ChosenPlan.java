package org.headrace.scheduling.search;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.analysis.Progress;
import org.headrace.analysis.simulation.Simulator;
import org.headrace.model.network.Network;

/**
 * The plan that a search ended with, written as controls and simulated again from them.
 *
 * @param evaluations how many plans the search tried
 */
public record ChosenPlan(PlanForm form, PumpPlan plan, PricedOperation operation, long evaluations) {
    /** The first of the search's plans that keeps every rule as it is written, or else the nearest to doing so. */
    public static ChosenPlan among(PlanForm form, CheapestPlanSearch.Outcome found, Simulator simulator) {
        List<ChosenPlan> tried = new ArrayList<>();
        for (PumpPlan plan : found.plans()) {
            Network network = EcoreUtil.copy(form.problem().network());
            form.applyTo(plan, network);
            PricedOperation operation =
                    PricedOperation.of(form.problem().on(network), simulator.simulate(network, Progress.NONE));
            ChosenPlan chosen = new ChosenPlan(form, plan, operation, found.evaluations());
            if (chosen.isFeasible()) {
                return chosen;
            }
            tried.add(chosen);
        }
        return tried.get(0);
    }

    public boolean isFeasible() {
        return operation.breaches().isEmpty();
    }
}
