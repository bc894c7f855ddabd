package org.portfolioeils.bench.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What a process had used at some moment after its launch. Memory is known on Linux only, and NaN elsewhere. */
public record Usage(double seconds, double cpuSeconds, double residentMib, double peakMib) {
    static final Usage UNKNOWN = new Usage(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Empty if the process has ended. */
    static Optional<Usage> sample(Process process, double seconds) {
        Optional<Duration> cpu = process.info().totalCpuDuration();
        List<String> status = status(process.pid());
        double resident = mebibytes(status, "VmRSS:");
        boolean dying = !status.isEmpty() && Double.isNaN(resident);
        return cpu.filter(time -> !dying && process.isAlive())
                .map(time -> new Usage(seconds, time.toNanos() / 1e9, resident, mebibytes(status, "VmHWM:")));
    }

    private static List<String> status(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status"));
        } catch (IOException endedOrNotLinux) {
            return List.of();
        }
    }

    private static double mebibytes(List<String> status, String key) {
        for (String line : status) {
            if (line.startsWith(key)) {
                return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
            }
        }
        return Double.NaN;
    }

    /** The mean number of cores in use since the launch. */
    public double busyCores() {
        return cpuSeconds / seconds;
    }
}
