package org.headrace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Shell;
import org.headrace.model.io.ModelFile;
import org.headrace.model.network.Pipe;
import org.headrace.model.network.Project;
import org.headrace.model.scenario.Scenarios;
import org.headrace.network.edit.Deletion;
import org.headrace.ui.analysers.ResultPane;
import org.headrace.ui.analysers.ResultsView;
import org.headrace.ui.files.Saving;
import org.headrace.ui.scenario.ScenarioActions;
import org.headrace.ui.widgets.Grid;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Marking, comparing, reverting and saving a scenario. */
class ScenarioWorkTest extends ImportedLineCase {
    @Test
    void aScenarioIsMarkedComparedAndSavedApartFromTheBase() {
        document.scenarios().create("Narrow", Optional.empty());
        document.selection().set(List.of(pipes().get(0)));
        User.type(User.property("Diameter"), "100");
        User.waitUntil(
                "the marks",
                () -> document.scenarios().marks().of(pipes().get(0)).isPresent());
        new ScenarioActions(document).compareWith(Optional.empty());
        User.waitUntil("the comparison", () -> document.analyses().current().isPresent());
        assertTrue(document.analyses()
                        .current()
                        .orElseThrow()
                        .result()
                        .figure("max_pressure_change_m")
                        .orElseThrow()
                        .number()
                > 1);
        User.command("results");
        ResultPane pane = User.widgets(User.view("results", ResultsView.class).root(), ResultPane.class)
                .findFirst()
                .orElseThrow();
        pane.open(pane.titles().indexOf("Key figures"));
        assertEquals(
                "Case,Base,Narrow,Change",
                User.widgets(pane, Grid.class)
                        .findFirst()
                        .orElseThrow()
                        .csv()
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .replace("\uFEFF", ""));
        Path file = folder.resolve("line.headrace");
        assertTrue(Saving.saveTo(document, file));
        assertFalse(document.analyses().isStale(document.analyses().current().orElseThrow()));
        Project saved = ModelFile.load(file);
        assertEquals(0.15, ((Pipe) saved.getNetwork().getLinks().get(0)).getDiameter());
        assertEquals(
                0.1,
                ((Pipe) Scenarios.resolve(saved, "Narrow", Assertions::fail)
                                .getNetwork()
                                .getLinks()
                                .get(0))
                        .getDiameter());
    }

    @Test
    void aRemovedJunctionComesBackWithItsPipes() {
        document.scenarios().create("Cut", Optional.empty());
        document.edit(
                "cut",
                new Deletion(
                        document.project(), Set.of(document.network().getNodes().get(1)))::apply);
        User.waitUntil("the marks", () -> document.scenarios().marks().all().size() == 3);
        Shell window = User.map().getControl().getShell();
        window.getDisplay().timerExec(50, () -> revertJunctions(window));
        new ScenarioActions(document).showChanges();
        assertEquals(3, pipes().size());
    }

    private static void revertJunctions(Shell window) {
        Optional<Grid> shown = Arrays.stream(window.getShells())
                .filter(Shell::isVisible)
                .flatMap(dialog -> User.widgets(dialog, Grid.class))
                .findFirst();
        if (shown.isEmpty()) {
            window.getDisplay().timerExec(50, () -> revertJunctions(window));
            return;
        }
        Grid grid = shown.get();
        grid.setFilter("Junction");
        grid.selectAll();
        User.push(grid.getShell(), "Revert");
        grid.getShell().close();
    }
}
