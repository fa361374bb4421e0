package org.headrace.tests.hydraulics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.analysis.Progress;
import org.headrace.epanet.InpFormat;
import org.headrace.model.network.Network;
import org.headrace.network.search.SearchBudget;
import org.headrace.scheduling.search.CheapestPlanSearch;
import org.headrace.scheduling.search.PlanEstimator;
import org.headrace.scheduling.search.PlanScore;
import org.headrace.scheduling.search.PumpPlan;
import org.headrace.scheduling.search.SchedulingProblem;
import org.headrace.scheduling.search.Timetables;

/**
 * Counts the timetables that a whole search evaluates in a second, against a loop over native EPANET that is given timetables
 * near the best one. Where the search uses estimates, it also says how near to simulations they are.
 *
 * <p>Arguments: EPANET's shared library, then INP files with prices. It needs a C compiler.
 */
public final class ScheduleBenchmark {
    private static final int THREADS = 2;
    private static final int PLANS = 500;
    private static final long HOUR = 3600;
    /** Its arguments are the model and a file of timetables, each a digit for each pump and hour. */
    private static final String LOOP = """
        #include <stdio.h>
        #include <time.h>
        int EN_createproject(void **), EN_open(void *, const char *, const char *, const char *), EN_setstatusreport(void *, int);
        int EN_setreport(void *, const char *), EN_settimeparam(void *, int, long), EN_getcount(void *, int, int *);
        int EN_getlinktype(void *, int, int *), EN_deletecontrol(void *, int), EN_addcontrol(void *, int, int, double, int, double, int *);
        int EN_getlinkvalue(void *, int, int, double *), EN_getnodevalues(void *, int, double *);
        int EN_openH(void *), EN_initH(void *, int), EN_runH(void *, long *), EN_nextH(void *, long *);
        enum { LINKS = 2, CONTROLS = 5, PUMP = 2, TIMER = 2, PRESSURE = 11, POWER = 13 };
        static double pressures[100000];
        int main(int count, char **words) {
          void *p;
          int links, type, controls, pumps[100], n = 0, plans = 0;
          char plan[2500];
          double power, energy = 0;
          long now, step;
          EN_createproject(&p);
          if (EN_open(p, words[1], "/dev/null", "") > 100) return 1;
          EN_setstatusreport(p, 0), EN_setreport(p, "MESSAGES NO"), EN_settimeparam(p, 0, 86400), EN_getcount(p, LINKS, &links);
          for (int i = 1; i <= links; i++) if (EN_getlinktype(p, i, &type), type == PUMP) pumps[n++] = i;
          FILE *in = fopen(words[2], "r");
          EN_openH(p);
          clock_t began = clock();
          for (; fscanf(in, "%2499s", plan) == 1; plans++) {
            for (EN_getcount(p, CONTROLS, &controls); controls > 0; controls--) EN_deletecontrol(p, controls);
            for (int i = 0; i < 24 * n; i++)
              if (i % 24 == 0 || plan[i] != plan[i - 1]) EN_addcontrol(p, TIMER, pumps[i / 24], plan[i] - '0', 0, i % 24 * 3600, &controls);
            EN_initH(p, 10);
            do {
              EN_runH(p, &now), EN_getnodevalues(p, PRESSURE, pressures), EN_nextH(p, &step);
              for (int i = 0; i < n; i++) EN_getlinkvalue(p, pumps[i], POWER, &power), energy += power * step;
            } while (step > 0);
          }
          printf("%f\\n", plans / ((double) (clock() - began) / CLOCKS_PER_SEC));
          return energy < 0;
        }
        """;

    private ScheduleBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (NativeProgram loop = new NativeProgram(LOOP, Path.of(arguments[0]))) {
            for (String file : List.of(arguments).subList(1, arguments.length)) {
                compare(loop, file);
            }
        }
    }

    private static void compare(NativeProgram loop, String file) throws IOException, InterruptedException {
        Network network = InpFormat.read(Path.of(file)).getNetwork();
        network.getTimes().setDuration(SchedulingProblem.DAY);
        Timetables form = new Timetables(Solving.schedulingProblem(network), HOUR, Solving.SIMULATOR);
        PumpPlan today = form.first(Solving.simulate(network));
        long start = System.nanoTime();
        CheapestPlanSearch.Outcome found = CheapestPlanSearch.run(
                form, today, 1, new SearchBudget(Progress.NONE, THREADS, Double.POSITIVE_INFINITY, 1), Progress.NONE);
        double searching = found.evaluations() / ((System.nanoTime() - start) / 1e9);
        PumpPlan good = found.plans().get(0);
        RandomGenerator random = new SplittableRandom(1);
        List<PumpPlan> plans =
                Stream.generate(() -> form.neighbour(good, random)).limit(PLANS).toList();
        Path list = Files.write(
                Files.createTempFile("timetables", ".txt"),
                plans.stream().map(ScheduleBenchmark::digits).toList());
        double theirs = Double.parseDouble(loop.run(file, list).strip());
        Files.delete(list);
        double whole = PLANS
                / Stopwatch.bestMilliseconds(
                        3, () -> plans.forEach(plan -> form.simulate(plan, Optional.empty(), score -> false)))
                * 1e3;
        System.out.printf(
                Locale.ROOT,
                "%s, timetables a second: EPANET %.0f; whole days on one thread %.0f (%.1f times); in a search on two"
                        + " threads %.0f (%.1f times)%n",
                Path.of(file).getFileName(),
                theirs,
                whole,
                whole / theirs,
                searching,
                searching / theirs);
        form.estimator(Double.POSITIVE_INFINITY).ifPresent(estimator -> judge(estimator, form, plans));
    }

    private static void judge(PlanEstimator estimator, Timetables form, List<PumpPlan> plans) {
        List<Double> errors = new ArrayList<>();
        int agreed = 0;
        for (PumpPlan plan : plans) {
            PlanScore simulated =
                    form.simulate(plan, Optional.empty(), score -> false).score();
            PlanScore estimated = estimator.estimate(plan, score -> false).score();
            errors.add(100 * Math.abs(estimated.cost() / simulated.cost() - 1));
            agreed += estimated.isFeasible() == simulated.isFeasible() ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "  estimates: median error of the cost %.3f %%; the verdict on the rules is right for %.1f %%%n",
                errors.stream().sorted().toList().get(errors.size() / 2),
                100.0 * agreed / plans.size());
    }

    private static String digits(PumpPlan plan) {
        return Arrays.stream(plan.rows())
                .flatMapToInt(Arrays::stream)
                .mapToObj(speed -> speed > 0 ? "1" : "0")
                .collect(Collectors.joining());
    }
}
