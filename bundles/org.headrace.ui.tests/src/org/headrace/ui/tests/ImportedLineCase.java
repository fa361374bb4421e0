package org.headrace.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.headrace.model.network.Pipe;
import org.headrace.network.edit.Elements;
import org.headrace.ui.document.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test in the workbench, with a small imported network open. */
abstract class ImportedLineCase extends WorkbenchCase {
    @TempDir
    Path folder;

    Document document;

    @BeforeEach
    void openAnImportedLine() throws IOException {
        document = User.open(Files.writeString(folder.resolve("line.inp"), """
            [JUNCTIONS]
            A 80 1
            B 60 1
            C 75 1
            [RESERVOIRS]
            R 120
            [TANKS]
            T 90 3 0 6 10 0
            [PIPES]
            P1 R A 100 150 120
            P2 A B 100 150 120
            P3 B C 100 100 120
            [PUMPS]
            PU C T HEAD H
            [CURVES]
            H 36 20
            [PATTERNS]
            Day 1
            Night 2
            [DEMANDS]
            B 1 Day
            B 2 Day
            [OPTIONS]
            Units CMH
            [BACKDROP]
            DIMENSIONS 0 0 300 100
            [COORDINATES]
            R 0 0
            A 100 0
            B 200 0
            C 300 0
            T 300 100
            """));
    }

    static boolean says(Control within, String text) {
        return User.widgets(within, Label.class)
                .anyMatch(label -> label.getText().contains(text));
    }

    List<Pipe> pipes() {
        return Elements.only(Pipe.class, document.network().getLinks());
    }

    void simulate() {
        User.command("simulate");
        User.waitUntil("the simulation", () -> document.hydraulics().run().isPresent());
    }
}
