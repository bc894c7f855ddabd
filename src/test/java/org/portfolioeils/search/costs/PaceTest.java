package org.portfolioeils.search.costs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.portfolioeils.team.Team;
import org.portfolioeils.work.Budget;

class PaceTest {
    private static final double LIMIT = 1e6;

    private final Budget meter = Budget.of(Long.MAX_VALUE);

    @Test
    void withoutALimitRoundsKeepGrowing() {
        Pace pace = new Pace(100, 1000, meter, Team.alone(0), meter);
        for (int round = 0; round < 20; round++) {
            runRound(pace);
            pace.grow(2, 1, 0.1);
            assertFalse(pace.isLong());
        }
        assertEquals(100 << 20, pace.roundTicks());
    }

    @Test
    void theLongRoundBeginsEarlyAndEndsJustBeforeTheLimit() {
        Pace pace = new Pace(100, 1000, meter, new Team(1, 0, warning -> {}, budget -> budget.spent() / LIMIT), meter);
        while (!pace.isLong()) {
            runRound(pace);
            pace.grow(2, 1, 0.1);
        }
        assertEquals(0.075, meter.spent() / LIMIT, 0.025);
        runRound(pace);
        pace.endRound();
        assertEquals(0.97, meter.spent() / LIMIT, 0.01);
        assertTrue(pace.isEnding());
    }

    @Test
    void aSmallProblemGetsManyRoundsOfOneLengthUpToTheLimit() {
        Pace pace = new Pace(100, 20, meter, new Team(1, 0, warning -> {}, budget -> budget.spent() / LIMIT), meter);
        int ample = 0;
        while (!pace.isEnding()) {
            runRound(pace);
            ample += pace.roundTicks() == 60_000 ? 1 : 0;
            pace.endRound();
            pace.grow(2, 1, 0.1);
        }

        assertEquals(14, ample, 2);
        assertEquals(0.97, meter.spent() / LIMIT, 0.01);
    }

    private void runRound(Pace pace) {
        pace.beginStage(1, 0);
        do {
            meter.spend(1 + meter.spent() / 200);
        } while (pace.progress(meter) < 1);
    }
}
