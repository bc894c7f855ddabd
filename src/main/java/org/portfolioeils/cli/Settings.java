package org.portfolioeils.cli;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;
import org.portfolioeils.Algorithm;
import org.portfolioeils.Options;
import org.portfolioeils.io.coloring.ColoringFormat;
import org.portfolioeils.io.read.GraphFormat;
import org.portfolioeils.io.read.ReadOptions;

/** From options on the command line to those of the library. Nothing here reads a file. */
final class Settings {
    static final long DEFAULT_SEED = 1;

    private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

    private Settings() {}

    /** All but the time limit, the pins and the start coloring. */
    static Options solving(Arguments given) {
        given.refuseTogether(Flag.COLORS, Flag.TARGET);
        Options options = Options.defaults().withSeed(DEFAULT_SEED);
        for (Flag flag : Flag.values()) {
            options = given.apply(flag, options, (before, text) -> with(before, flag, text));
        }
        return options;
    }

    static ReadOptions reading(Arguments given) {
        ReadOptions options = ReadOptions.DEFAULT;
        for (Flag flag : Flag.values()) {
            options = given.apply(flag, options, (before, text) -> with(before, flag, text));
        }
        return options;
    }

    /** Empty for none. */
    static Optional<Duration> timeLimit(Arguments given) {
        return given.value(Flag.TIME_LIMIT, Values::timeLimit)
                .orElse(given.has(Flag.WORK_LIMIT) ? Optional.empty() : Optional.of(DEFAULT_TIME_LIMIT));
    }

    /** Whether even classes are asked of the one algorithm that does not balance. */
    static boolean dropsImbalance(Arguments given) {
        return given.text(Flag.ALGORITHM).orElse("").equalsIgnoreCase(Text.word(Algorithm.ILS))
                && given.value(Flag.IMBALANCE, Values::imbalance).orElse(Options.ANY_IMBALANCE)
                        != Options.ANY_IMBALANCE;
    }

    static ColoringFormat format(Arguments given) {
        return given.value(Flag.FORMAT, text -> Values.choice(text, ColoringFormat.values()))
                .or(() -> given.text(Flag.OUTPUT).flatMap(ColoringFormat::byExtension))
                .orElse(ColoringFormat.DIMACS);
    }

    private static Options with(Options options, Flag flag, String text) {
        return switch (flag) {
            case THREADS -> options.withThreads(Values.count(text));
            case WORK_LIMIT -> options.withWorkLimit(Values.decimal(text));
            case SEED -> options.withSeed(Values.wholeNumber(text));
            case COLORS -> options.withColors(Values.count(text));
            case TARGET -> options.withTarget(Values.count(text));
            case ALGORITHM -> options.withAlgorithm(Values.choice(text, Algorithm.values()));
            case IMBALANCE -> options.withImbalance(Values.imbalance(text));
            default -> options;
        };
    }

    private static ReadOptions with(ReadOptions options, Flag flag, String text) {
        return switch (flag) {
            case INPUT_FORMAT -> options.withFormat(GraphFormat.named(text));
            case ENCODING -> options.withEncoding(charset(text));
            case HEADER -> options.withHeader(Values.yesOrNo(text));
            case DELIMITER -> options.withDelimiter(text);
            case COLUMNS -> options.withColumns(text);
            case SKIP_LINES -> options.withSkipLines(Values.count(text));
            default -> options;
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("expected an encoding such as utf-8, utf-16le or windows-1252", e);
        }
    }
}
