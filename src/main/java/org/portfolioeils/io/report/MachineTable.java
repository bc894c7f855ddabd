package org.portfolioeils.io.report;

import java.util.List;
import org.portfolioeils.Statistics.Machine;

/** What each machine of a run on several did. */
final class MachineTable {
    private static final int MAX_MACHINES = 200;

    private MachineTable() {}

    static void addTo(Markup page, List<Machine> machines) {
        if (machines.isEmpty()) {
            return;
        }
        page.section("machines", "Machines");
        page.note("A unit of work is about a second of one thread. The workers above are the leader's.");
        page.table("strategies", "Machine", "Threads", "Work", "Gains", "Fewest colors");
        for (int i = 0; i < Math.min(machines.size(), MAX_MACHINES); i++) {
            Machine machine = machines.get(i);
            String remark = i == 0 ? " (leader)" : machine.isPresent() ? "" : " (left early)";
            String colors =
                    machine.colors().isPresent() ? Words.number(machine.colors().getAsInt()) : "–";
            page.row(
                    machine.address() + remark,
                    Words.number(machine.threads()),
                    Words.compact(machine.work()),
                    Words.number(machine.improvements()),
                    colors);
        }
        page.endTable().leftOut(machines.size() - MAX_MACHINES, "machine", "").add("</section>");
    }
}
