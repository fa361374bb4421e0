package org.headrace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Control;
import org.headrace.model.Point;
import org.headrace.model.network.Element;
import org.headrace.model.network.Node;
import org.headrace.model.network.Pipe;
import org.headrace.ui.commands.FlowTrace;
import org.headrace.ui.editor.Settings;
import org.headrace.ui.map.viewer.MapViewer;
import org.junit.jupiter.api.Test;

/** Dragging, tracing and resizing on the map. */
class MapWorkTest extends ImportedLineCase {
    @Test
    void aDragPansUnlessItStartsOnTheSelectionAndNeverChangesAnImportedLength() {
        Node node = document.network().getNodes().get(1);
        dragFrom(node);
        assertFalse(document.isDirty());
        document.selection().set(List.of(node));
        Settings.Switch.LOCK_MAP.set(true);
        dragFrom(node);
        Settings.Switch.LOCK_MAP.set(false);
        assertFalse(document.isDirty());
        dragFrom(node);
        assertNotEquals(new Point(200, 0), node.getPosition());
        assertEquals(
                List.of(100.0, 100.0, 100.0),
                pipes().stream().map(Pipe::getLength).toList());
    }

    @Test
    void aTraceFollowsTheWater() {
        simulate();
        document.selection().set(List.of(pipes().get(1)));
        FlowTrace.UPSTREAM.select(document);
        assertEquals(
                Set.of("R", "P1", "A", "P2"),
                document.selection().of(Element.class).stream()
                        .map(Element::getId)
                        .collect(Collectors.toSet()));
    }

    @Test
    void aNetworkThatIsAllInSightStaysSoWhenTheMapShrinks() {
        MapViewer map = User.map();
        map.setViewport(map.viewport().panned(2, 2));
        Control canvas = map.getControl();
        canvas.setSize(canvas.getSize().x / 2, canvas.getSize().y);
        assertTrue(map.viewport().screenX(0) > 0 && map.viewport().screenX(300) < canvas.getSize().x);
    }

    private static void dragFrom(Node node) {
        int x = (int) User.map().viewport().screenX(node.getPosition().x());
        int y = (int) User.map().viewport().screenY(node.getPosition().y());
        User.drag(x, y, x + 5, y - 40, 0);
    }
}
