package org.headrace.scheduling.search;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.units.Unit;
import org.headrace.network.energy.PumpEnergy;
import org.headrace.network.service.PressureExtremes;

/**
 * A network's run over the whole period, with its bill and the rules that it breaks. Money and energy are for a day.
 *
 * @param breaches the worst at each element, the most basic rule first
 */
public record PricedOperation(
        SchedulingProblem problem,
        Simulation run,
        double energyCost,
        double demandCharge,
        double generationValue,
        List<RuleBreach> breaches) {
    public PricedOperation {
        breaches = List.copyOf(breaches);
    }

    /** Of the problem's network as it is controlled. */
    public static PricedOperation of(SchedulingProblem problem, Simulation run) {
        Map<List<Object>, RuleBreach> worst = new LinkedHashMap<>();
        PlanRunner runner = new PlanRunner(problem, 0);
        PlanTally tally = runner.whole(
                run,
                breach -> worst.merge(
                        List.of(breach.rule(), breach.element()),
                        breach,
                        (first, later) -> later.size() > first.size() ? later : first));
        return new PricedOperation(
                problem,
                run,
                tally.energyCost() / problem.days(),
                tally.demandCharge() / problem.days(),
                runner.generationValue(run) / problem.days(),
                worst.values().stream()
                        .sorted(Comparator.comparing(RuleBreach::rule).thenComparingDouble(breach -> -breach.size()))
                        .toList());
    }

    public double netCost() {
        return energyCost + demandCharge - generationValue;
    }

    public PumpEnergy pumpEnergy() {
        return new PumpEnergy(problem.network(), run);
    }

    /** In joules. */
    public double energy() {
        return pumpEnergy().yearlyEnergy() * SchedulingProblem.DAY / Unit.YEAR_SECONDS;
    }

    /** Whether the network was solved and stayed supplied, so that its bill means something. */
    public boolean works() {
        return breaches.stream()
                .noneMatch(breach -> breach.rule() == RuleBreach.Rule.UNSOLVED
                        || breach.rule() == RuleBreach.Rule.PRESSURE && breach.value() < PressureExtremes.CUT_OFF);
    }
}
