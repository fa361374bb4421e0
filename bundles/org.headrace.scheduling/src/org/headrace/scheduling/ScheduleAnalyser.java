package org.headrace.scheduling;

import java.util.List;
import java.util.Optional;
import org.headrace.analysis.Analyser;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.Progress;
import org.headrace.analysis.parameter.Parameter;
import org.headrace.analysis.result.ElementId;
import org.headrace.analysis.result.Figure;
import org.headrace.analysis.result.Finding;
import org.headrace.analysis.result.Proposal;
import org.headrace.analysis.result.Result;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.units.Unit;
import org.headrace.analysis.wording.Labels;
import org.headrace.model.Messages;
import org.headrace.model.network.Network;
import org.headrace.model.network.Project;
import org.headrace.model.network.Pump;
import org.headrace.network.measured.CalibrationStatus;
import org.headrace.network.search.SearchBudget;
import org.headrace.network.search.SearchOptions;
import org.headrace.scheduling.results.DemandChecks;
import org.headrace.scheduling.results.PlanCautions;
import org.headrace.scheduling.results.PlanCharts;
import org.headrace.scheduling.results.PlanTables;
import org.headrace.scheduling.results.SavingReport;
import org.headrace.scheduling.results.SideEffects;
import org.headrace.scheduling.search.CheapestPlanSearch;
import org.headrace.scheduling.search.ChosenPlan;
import org.headrace.scheduling.search.PlanForm;
import org.headrace.scheduling.search.PricedOperation;
import org.headrace.scheduling.search.SchedulingProblem;
import org.headrace.scheduling.setup.PlanFooting;
import org.headrace.scheduling.setup.PlanForms;
import org.headrace.scheduling.setup.ProblemReader;
import org.headrace.scheduling.setup.ScheduleOptions;

/** The analyser {@code schedule}: the cheapest operation of the pumps that keeps the rules. */
public final class ScheduleAnalyser implements Analyser {
    private static final Messages TEXT = Messages.of(ScheduleAnalyser.class);
    /** The share of the progress that the searches take. */
    private static final double SEARCHING = 0.95;

    @Override
    public List<Parameter<?>> parameters() {
        return ScheduleOptions.all();
    }

    @Override
    public Optional<String> obstacle(Project project) {
        boolean any = project.getNetwork().getLinks().stream().anyMatch(Pump.class::isInstance);
        return any ? Optional.empty() : Optional.of(TEXT.get("obstacle"));
    }

    @Override
    public Result run(AnalysisContext context) {
        Network network = context.project().orElseThrow().getNetwork();
        Finding calibration = CalibrationStatus.of(context);
        boolean snapshot = network.getTimes().getDuration() == 0;
        PlanFooting footing = PlanFooting.of(context, network);
        footing.writeTo(network);
        Simulation asItIs =
                context.simulator().simulate(network, context.progress().part(0, 0));
        SchedulingProblem problem = ProblemReader.read(context, network, asItIs);
        PricedOperation today = PricedOperation.of(problem, asItIs);
        Optional<StorageTrial> storage =
                context.find(ScheduleOptions.EXTRA_STORAGE).map(volume -> new StorageTrial(context, problem, volume));

        SearchBudget budget = SearchOptions.budget(context);
        PlanForm form = PlanForms.of(context, problem);
        double searched = storage.isPresent() ? SEARCHING / 2 : SEARCHING;
        ChosenPlan chosen = ChosenPlan.among(
                form,
                CheapestPlanSearch.run(
                        form,
                        form.first(asItIs),
                        context.get(ScheduleOptions.EFFORT),
                        budget,
                        context.progress().part(0, searched)),
                context.simulator());

        Result.Builder result = Result.builder().add(calibration);
        if (chosen.isFeasible()) {
            describe(result, today, chosen, footing, context);
            storage.ifPresent(trial -> trial.addTo(
                    result, chosen, footing.tariff(), budget, context.progress().part(searched, SEARCHING)));
        } else {
            context.progress().checkCancelled();
            SavingReport.addRefusal(result, chosen.operation(), context.display());
        }
        if (budget.wasCutShort()) {
            result.add(Finding.warning("search-stopped", TEXT.get("finding.stopped")));
        }
        if (snapshot) {
            result.add(Finding.warning("snapshot", TEXT.get("finding.snapshot")));
        }
        new PlanCharts(today, chosen.operation(), footing.tariff().currency()).addTo(result);
        return result.add(new Figure(new Labels(TEXT).count("plans_tried"), chosen.evaluations()))
                .assume(footing.tariff().assumption(context.display(), problem.days()))
                .assume(ProblemReader.pressureAssumption(context))
                .assume(TEXT.get(
                        "assume.rules",
                        problem.rules().mostStarts(),
                        context.display().quantity(problem.rules().shortestRun(), Unit.MINUTE, 0)))
                .assume(TEXT.get("assume.method"))
                .build();
    }

    private static void describe(
            Result.Builder result,
            PricedOperation today,
            ChosenPlan chosen,
            PlanFooting footing,
            AnalysisContext context) {
        PricedOperation planned = chosen.operation();
        Unit money = footing.tariff().money();
        new SavingReport(today, planned, footing.tariff(), context.display()).addTo(result);
        // A cancelled search still shows the best plan that it had found.
        new SideEffects(today, planned, context.display()).addTo(result, Progress.NONE);
        new PlanTables(today, chosen, money).addTo(result);
        DemandChecks.addTo(result, chosen, money, context);
        new PlanCautions(today, planned).addTo(result);
        result.assume(TEXT.get("assume.saved"))
                .propose(new Proposal(
                        TEXT.get("proposal"),
                        today.problem().pumps().stream()
                                .map(pump -> new ElementId(ElementId.Kind.LINK, pump.id()))
                                .toList(),
                        project -> {
                            footing.writeTo(project.getNetwork());
                            chosen.form().applyTo(chosen.plan(), project.getNetwork());
                        }));
    }
}
