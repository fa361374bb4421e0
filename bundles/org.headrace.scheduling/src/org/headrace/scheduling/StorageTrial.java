package org.headrace.scheduling;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.Progress;
import org.headrace.analysis.result.Figure;
import org.headrace.analysis.result.Result;
import org.headrace.analysis.units.Display;
import org.headrace.analysis.units.Unit;
import org.headrace.analysis.wording.Labels;
import org.headrace.finance.book.PriceBook;
import org.headrace.model.InputException;
import org.headrace.model.Messages;
import org.headrace.model.Point;
import org.headrace.model.network.Curve;
import org.headrace.model.network.CurveKind;
import org.headrace.model.network.Network;
import org.headrace.model.network.NetworkFactory;
import org.headrace.model.network.Tank;
import org.headrace.network.search.SearchBudget;
import org.headrace.scheduling.results.EqualLevelDay;
import org.headrace.scheduling.search.CheapestPlanSearch;
import org.headrace.scheduling.search.ChosenPlan;
import org.headrace.scheduling.search.PlanForm;
import org.headrace.scheduling.search.SchedulingProblem;
import org.headrace.scheduling.search.TankVolumes;
import org.headrace.scheduling.setup.PlanForms;
import org.headrace.scheduling.setup.PumpTariff;
import org.headrace.scheduling.setup.ScheduleOptions;
import org.headrace.scheduling.setup.TariffOptions;

/** Plans again with wider tanks, and weighs what they save against their price. */
final class StorageTrial {
    private static final Messages TEXT = Messages.of(StorageTrial.class);
    private static final Labels LABELS = new Labels(TEXT);

    private final AnalysisContext context;
    private final double volume;
    private final SchedulingProblem enlarged;

    /** @throws InputException if there is no such tank to enlarge */
    StorageTrial(AnalysisContext context, SchedulingProblem problem, double volume) {
        this.context = context;
        this.volume = volume;
        Network network = EcoreUtil.copy(problem.network());
        Optional<String> chosen = context.find(ScheduleOptions.STORAGE_TANK);
        List<Tank> tanks = problem.rules().tanks().stream()
                .filter(tank ->
                        tank.range() > 0 && chosen.map(tank.id()::equals).orElse(true))
                .map(tank -> (Tank) network.getNodes().get(tank.node()))
                .toList();
        if (tanks.isEmpty()) {
            throw new InputException(
                    chosen.map(id -> TEXT.get("storage.unknown", id)).orElseGet(() -> TEXT.get("storage.noTanks")));
        }
        double factor = 1
                + volume
                        / tanks.stream()
                                .mapToDouble(tank -> new TankVolumes(tank).capacity())
                                .sum();
        tanks.forEach(tank -> widen(network, tank, factor));
        enlarged = problem.on(network);
    }

    /** @param best the plan for the tanks as they are, from which this search starts */
    void addTo(Result.Builder result, ChosenPlan best, PumpTariff tariff, SearchBudget budget, Progress progress) {
        PlanForm form = PlanForms.of(context, enlarged);
        ChosenPlan larger = ChosenPlan.among(
                form,
                CheapestPlanSearch.run(form, best.plan(), context.get(ScheduleOptions.EFFORT), budget, progress),
                context.simulator());
        Display display = context.display();
        String size = display.quantity(volume, Unit.CUBIC_METRE, 0);
        if (!larger.isFeasible()) {
            result.conclude(TEXT.get("storage.infeasible", size));
            return;
        }
        double daily = Math.max(
                0,
                EqualLevelDay.of(best.operation()).cost()
                        - EqualLevelDay.of(larger.operation()).cost());
        double yearly = daily * tariff.savingDays(enlarged.days());
        result.add(new Figure(LABELS.number("storage_saving_year", tariff.money(), 0), yearly))
                .assume(TEXT.get("storage.assumption"));
        String saved = TEXT.get("storage.saves", size, display.quantity(yearly, tariff.money(), 0));
        if (tariff.currency().isEmpty()) {
            result.conclude(saved + " " + TEXT.get("storage.unpriced"));
            return;
        }
        PriceBook book = TariffOptions.book(context);
        double cost = book.withOverheads(book.line("storage").at(volume)).typical();
        boolean pays = cost <= yearly * book.number("life");
        result.add(new Figure(LABELS.number("storage_cost", tariff.money(), 0), cost))
                .add(new Figure(
                        LABELS.number("storage_payback_years", Unit.YEAR, 1), yearly > 0 ? cost / yearly : Double.NaN))
                .conclude(saved + " "
                        + TEXT.get(
                                pays ? "storage.pays" : "storage.neverPays",
                                display.quantity(cost, tariff.money(), 0),
                                display.number(pays ? cost / yearly : book.number("life"), Unit.YEAR, pays ? 1 : 0)));
    }

    private static void widen(Network network, Tank tank, double factor) {
        tank.setDiameter(tank.getDiameter() * Math.sqrt(factor));
        tank.setMinimumVolume(tank.getMinimumVolume() * factor);
        if (tank.getVolumeCurve() != null) {
            // Another tank may share the curve.
            Curve wider = NetworkFactory.eINSTANCE.createCurve();
            wider.setId(tank.getVolumeCurve().getId() + "+" + tank.getId());
            wider.setKind(CurveKind.VOLUME);
            tank.getVolumeCurve()
                    .getPoints()
                    .forEach(point -> wider.getPoints().add(new Point(point.x(), point.y() * factor)));
            network.getCurves().add(wider);
            tank.setVolumeCurve(wider);
        }
    }
}
