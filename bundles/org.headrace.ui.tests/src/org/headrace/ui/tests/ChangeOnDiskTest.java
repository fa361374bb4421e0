package org.headrace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.headrace.ui.files.Saving;
import org.junit.jupiter.api.Test;

/** A file that another program changed while it was open. */
class ChangeOnDiskTest extends ImportedLineCase {
    @Test
    void savingAsksBeforeItOverwritesAnotherProgramsChange() throws IOException {
        Path file = folder.resolve("line.headrace");
        assertTrue(Saving.saveTo(document, file));
        String theirs = Files.readString(file) + "<!-- theirs -->";
        Files.writeString(file, theirs);
        User.answer("Cancel");
        assertFalse(Saving.save(document));
        assertEquals(theirs, Files.readString(file));
        User.answer("Overwrite");
        assertTrue(Saving.save(document));
        assertEquals(Optional.empty(), document.changeOnDisk());
    }
}
