package org.headrace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.headrace.analysis.units.Unit;
import org.headrace.model.Attachments;
import org.headrace.model.attachment.SiteFacts;
import org.headrace.model.network.Pump;
import org.headrace.model.network.Tank;
import org.headrace.network.edit.Elements;
import org.headrace.ui.editor.Settings;
import org.headrace.ui.editor.UnitChoice;
import org.headrace.ui.views.PropertiesView;
import org.junit.jupiter.api.Test;

/** What the Properties view shows and edits. */
class PropertyFormTest extends ImportedLineCase {
    @Test
    void resultsAreInTheFilesUnitsAndSuitTheElement() {
        simulate();
        assertEquals("36 m³/h", document.display().quantity(0.01, Unit.LITRES_PER_SECOND));
        document.selection().set(Elements.only(Tank.class, document.network().getNodes()));
        assertEquals(3, shown("Level"));
        double delivery = shown("Head");
        assertTrue(shown("Net inflow") > 0);
        document.selection().set(List.of(document.network().getNodes().get(2)));
        double suction = shown("Head");
        document.selection().set(Elements.only(Pump.class, document.network().getLinks()));
        assertEquals(75, shown("Efficiency"));
        assertEquals(delivery - suction, shown("Head gain"), 0.02);
        assertEquals(9.81 * shown("Flow") / 3600 * Math.abs(shown("Head gain")) / 0.75, shown("Power drawn"), 0.02);
        Settings.put(UnitChoice.PRESSURE.key(), "bar");
        Settings.apply();
        String inBar = document.display().quantity(50, Unit.PRESSURE, 2);
        Settings.put(UnitChoice.PRESSURE.key(), "");
        assertEquals("4.905 bar", inBar);
    }

    @Test
    void theFactsOfASiteAndItsQuotesAreEditedInProperties() {
        document.selection().set(List.of(pipes().get(0)));
        follow("Add: Site of a plant");
        User.type(User.property("Load on the site"), "2.5");
        follow("Add: Quote");
        User.type(User.property("Price"), "90000");
        SiteFacts facts = Attachments.find(pipes().get(0), SiteFacts.class).orElseThrow();
        assertEquals(2500, facts.getSiteLoad());
        assertEquals("total", facts.getQuotes().get(0).getItem());
        assertEquals(90_000, facts.getQuotes().get(0).getAmount());
    }

    @Test
    void anEmptyPropertyShowsWhatIsInForceAndItsSource() {
        document.edit("defaults", () -> {
            document.project().setRegion("pt");
            document.network().getEnergy().setPrice(0.25);
        });
        document.selection().set(List.of(document.network().getNodes().get(0)));
        assertEquals("14", ((Text) User.property("Pressure needed").control()).getMessage());
        document.selection().set(Elements.only(Pump.class, document.network().getLinks()));
        assertEquals("0.25", ((Text) User.property("Price of a kWh").control()).getMessage());
        Control form = User.view("properties", PropertiesView.class).root();
        assertTrue(says(form, "75 %, from Energy prices") && says(form, "From Energy prices"));
        User.type(User.property("Price of a kWh"), "0.3");
        User.waitUntil("the source to go", () -> !says(form, "From Energy prices"));
    }

    private static void follow(String text) {
        User.widgets(User.view("properties", PropertiesView.class).root(), Link.class)
                .filter(link -> link.getText().contains(text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        User.flush();
    }

    private static double shown(String label) {
        return Double.parseDouble(((Label) User.property(label).control()).getText());
    }
}
