package org.headrace.scheduling.setup;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.parameter.Parameter;
import org.headrace.analysis.parameter.Parameters;
import org.headrace.analysis.parameter.Range;
import org.headrace.finance.DailyHours;
import org.headrace.finance.book.GridTariff;
import org.headrace.finance.book.PriceBook;
import org.headrace.model.InputException;
import org.headrace.model.Messages;
import org.headrace.model.network.Network;
import org.headrace.model.network.Pump;
import org.headrace.network.region.Region;
import org.headrace.tables.Sheet;
import org.headrace.tables.SheetOptions;

/** The options that say what pumping costs. */
public final class TariffOptions {
    private static final Messages TEXT = Messages.of(TariffOptions.class);
    private static final Parameters DECLARE = new Parameters(TEXT);
    private static final double DAYS_A_MONTH = 365.0 / 12;

    /** The option that {@link Region} reads, with its own help, since this study never falls back on Brazil's tariff. */
    private static final Parameter<String> REGION =
            DECLARE.choice("region", Region.labels()).optional();

    private static final Parameter<Double> PRICE =
            DECLARE.number("tariff", Range.POSITIVE).optional();
    private static final Parameter<Double> PEAK_PRICE =
            DECLARE.number("peak-tariff", Range.POSITIVE).optional();
    private static final Parameter<DailyHours> PEAK_HOURS =
            DECLARE.text("peak-hours").map(DailyHours::parse).optional();
    private static final Parameter<Double> DEMAND_CHARGE =
            DECLARE.number("demand-charge", Range.NON_NEGATIVE).optional();
    static final List<Parameter<?>> PARAMETERS =
            List.of(REGION, PRICE, PEAK_PRICE, PEAK_HOURS, DEMAND_CHARGE, PriceBook.FILE);

    private TariffOptions() {}

    /** The model's own prices hold unless the user names others. */
    static PumpTariff read(AnalysisContext context, Network network) {
        OptionalDouble dailyCharge = context.find(DEMAND_CHARGE).stream()
                .mapToDouble(monthly -> monthly / DAYS_A_MONTH)
                .findFirst();
        boolean named =
                Stream.of(REGION, PRICE, PEAK_PRICE, PEAK_HOURS, PriceBook.FILE).anyMatch(context::isGiven);
        if (!named && hasPrices(network)) {
            return new ModelTariff(dailyCharge);
        }
        boolean regional = Region.chosen(context).isPresent() || context.isGiven(PriceBook.FILE);
        if (!regional && !context.isGiven(PRICE)) {
            throw new InputException(TEXT.get(named ? "prices.noBase" : "prices.none"));
        }
        if (context.isGiven(PRICE) && context.isGiven(PEAK_HOURS) && !context.isGiven(PEAK_PRICE)) {
            throw new InputException(TEXT.get("prices.noPeak"));
        }
        PriceBook book = book(context);
        GridTariff grid = new GridTariff(book);
        // A price of the user's own is never mixed with the region's.
        Optional<Double> own = context.find(PRICE);
        return new ClockTariff(
                regional ? book.region().currency() : "",
                own.orElse(grid.price(GridTariff.Period.NORMAL)),
                context.find(PEAK_PRICE).or(() -> own).orElse(grid.price(GridTariff.Period.PEAK)),
                context.find(PEAK_HOURS).orElse(grid.hours(GridTariff.Period.PEAK)),
                (int) Math.round(grid.peakDays()),
                own.orElse(grid.price(GridTariff.Period.NIGHT)),
                grid.hours(GridTariff.Period.NIGHT),
                dailyCharge.orElse(own.isPresent() ? 0 : grid.demandCharge() / DAYS_A_MONTH),
                own.isPresent() ? "" : book.basis());
    }

    public static PriceBook book(AnalysisContext context) {
        return PriceBook.of(
                Region.of(context),
                context.find(PriceBook.FILE).map(file -> Sheet.read(file, SheetOptions.from(context))),
                Optional.empty(),
                1);
    }

    private static boolean hasPrices(Network network) {
        return network.getEnergy().getPrice() > 0
                || network.getLinks().stream().anyMatch(link -> link instanceof Pump pump && pump.getEnergyPrice() > 0);
    }
}
