package org.headrace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.headrace.model.network.Junction;
import org.headrace.model.network.Pipe;
import org.headrace.ui.views.TablesView;
import org.headrace.ui.widgets.Grid;
import org.junit.jupiter.api.Test;

/** Queries and group edits in the tables. */
class TableWorkTest extends ImportedLineCase {
    @Test
    void aQueryJoinsTestsAndSaysWhatItDoesNotUnderstand() {
        simulate();
        Grid grid = User.view("tables", TablesView.class).grid();
        assertEquals(List.of("A", "C"), passing(grid, "pressure < 50 and elevation > 70"));
        assertEquals(List.of("B", "C"), passing(grid, "not (id = a or elevation > 250 ft)"));
        for (String unread : List.of("presure < 30", "pressure <", "pressure < low", "(id = A", "id > 3")) {
            assertEquals(List.of("A", "B", "C"), passing(grid, unread));
            assertTrue(says(grid, "not understood"), unread);
        }
        grid.setFilter("");
    }

    @Test
    void typingGoesToEverySelectedRowAndDeleteOnlyEmptiesCells() {
        Grid grid = User.view("tables", TablesView.class).grid();
        document.selection().set(pipes());
        User.flush();
        goTo(grid, "Diameter (mm)");
        type(grid, "*2");
        assertEquals(
                List.of(0.3, 0.3, 0.2), pipes().stream().map(Pipe::getDiameter).toList());
        assertTrue(grid.delete() && grid.cut());
        assertEquals(
                List.of(0.3, 0.3, 0.2), pipes().stream().map(Pipe::getDiameter).toList());
        assertTrue(says(grid, "Nothing was changed"));
        document.edit("tag", () -> pipes().get(0).setTag("old"));
        User.waitUntil("the refusal to go", () -> !says(grid, "Nothing was changed"));
        assertTrue(grid.csv().lines().toList().get(3).startsWith("P3,B,C,100,200,120,"));

        Junction junction = (Junction) document.network().getNodes().get(1);
        document.selection().set(List.of(junction));
        User.flush();
        goTo(grid, "Pattern");
        assertTrue(grid.fillSelected("Day; Night"));
        assertEquals(
                List.of("Day", "Night"),
                junction.getDemands().stream()
                        .map(demand -> demand.getPattern().getId())
                        .toList());
    }

    private List<String> passing(Grid grid, String filter) {
        document.selection().set(List.of(document.network().getNodes().get(0)));
        User.flush();
        grid.setFilter(filter);
        return grid.csv().lines().skip(1).map(line -> line.split(",")[0]).toList();
    }

    private static void goTo(Grid grid, String heading) {
        for (int column = 0; column < 40 && !grid.currentHeading().equals(heading); column++) {
            Event right = new Event();
            right.keyCode = SWT.ARROW_RIGHT;
            grid.table().notifyListeners(SWT.KeyDown, right);
        }
        assertEquals(heading, grid.currentHeading());
    }

    private static void type(Grid grid, String text) {
        Event key = new Event();
        key.character = text.charAt(0);
        grid.table().notifyListeners(SWT.KeyDown, key);
        Text field = User.widgets(grid.table(), Text.class).findFirst().orElseThrow();
        field.setText(text);
        Event enter = new Event();
        enter.detail = SWT.TRAVERSE_RETURN;
        field.notifyListeners(SWT.Traverse, enter);
        User.flush();
    }
}
