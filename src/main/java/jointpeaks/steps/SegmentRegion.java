package jointpeaks.steps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import jointpeaks.InputException;
import jointpeaks.Log;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.CoverageSource;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Intervals;
import jointpeaks.genome.Piece;
import jointpeaks.io.Plan;
import jointpeaks.io.step.Job;
import jointpeaks.io.step.ModelFile;
import jointpeaks.io.step.SegmentsFile;
import jointpeaks.io.step.Source;
import jointpeaks.io.step.StepHeader;
import jointpeaks.io.table.ChunkFile;
import jointpeaks.io.track.Cohort;
import jointpeaks.learn.CountSummary;
import jointpeaks.learn.Example;
import jointpeaks.learn.Model;
import jointpeaks.segment.Finder;
import jointpeaks.segment.Problem;
import jointpeaks.segment.Site;
import jointpeaks.segment.SolvedProblem;
import jointpeaks.segment.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The second step: finds the problems and solves them.
 *
 * @param windows the sizes at which to find problems; none where the chunks name them, or the regions are
 *     the problems
 * @param model where there is one, only what it calls is kept, and it sets the finder and the window
 */
public record SegmentRegion(
        Solver solver,
        Finder finder,
        List<Integer> windows,
        @Nullable Model model,
        int threads) {
    /** For calling with a model. */
    public static SegmentRegion forModel(Solver solver, Model model, int threads) {
        return new SegmentRegion(solver, model.finder(), List.of(model.window()), model, threads);
    }

    /** All of a problem's models. */
    public static SolvedProblem solveAll(Solver solver, Site site, CoverageSource source) {
        Problem problem = new Problem(site, source.covering(site.problem()));
        return new SolvedProblem(site, problem.flatLoss(), solver.allModels(problem));
    }

    /** The one peak that a model selects, with its features; null if there is none. */
    public static @Nullable Example solveSelected(Solver solver, Model model, Site site, CoverageSource source) {
        Coverage[] coverage = source.covering(site.surroundings());
        List<CountSummary> summaries = model.penalty().usesSummaries() ? Example.summaries(site, coverage) : List.of();
        Problem problem = new Problem(site, coverage);
        return solver.selectedModel(problem, model.penalty().lambda(summaries))
                .map(selected ->
                        Example.of(new SolvedProblem(site, problem.flatLoss(), List.of(selected)), summaries, coverage))
                .orElse(null);
    }

    /** Reads chunks or regions, or only the chunk with the given number, and writes their segments. */
    public void write(Cohort cohort, Path regions, @Nullable Integer chunk, Path output, Log log) throws IOException {
        Plan plan = select(ChunkFile.read(regions), chunk, regions);
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : plan.pieces()) {
            pieces.add(new Piece(
                    piece.number(),
                    piece.chunk(),
                    cohort.resolve(piece.interval(), regions),
                    cohort.resolve(piece.region(), regions),
                    piece.window()));
        }
        boolean training = !pieces.isEmpty() && pieces.get(0).isForTraining();
        if (training && !windows.isEmpty()) {
            throw new InputException(
                    regions,
                    "holds training chunks, which name their own windows; give --window to chunk-genome instead,"
                            + " and use --model with chunks that were made without --labels");
        } else if (plan.chunked() && !training && windows.isEmpty()) {
            throw new InputException(regions, "holds chunks; give --model or --window to find the problems in them");
        } else if (!plan.chunked() && !windows.isEmpty()) {
            plan = Plan.ofRegions(
                    Intervals.merge(pieces.stream().map(Piece::interval).toList(), 0));
        } else {
            pieces.sort(Comparator.comparingInt(Piece::window).thenComparing(Piece::interval));
            plan = plan.withPieces(pieces);
        }
        write(cohort, plan, output, log);
    }

    private void write(Cohort cohort, Plan plan, Path output, Log log) throws IOException {
        StepHeader header = header(cohort, plan);
        Groups groups = new Groups(cohort.samples());
        Walk.Visit<SolvedProblem> visit = (site, source) -> {
            if (model == null) {
                return solveAll(solver, site, source);
            }
            Example example = solveSelected(solver, model, site, source);
            return example == null || model.penalty().call(example, groups) == null ? null : example.solved();
        };
        try (SegmentsFile.Writer out = new SegmentsFile.Writer(output, header)) {
            walk(cohort).visit(plan.pieces(), "Segmenting", log, visit, out::add);
            out.commit();
        }
    }

    Walk walk(Cohort cohort) {
        return new Walk(cohort, finder, windows, threads);
    }

    StepHeader header(Cohort cohort, Plan plan) {
        BitSet numbers = new BitSet();
        plan.pieces().forEach(piece -> numbers.set(piece.number()));
        String fingerprint = model == null ? "" : ModelFile.fingerprint(model);
        Job job = new Job(Source.of(cohort), plan.id(), plan.size(), finder, windows, solver.toString(), fingerprint);
        return new StepHeader(job, numbers, plan.bases());
    }

    private static Plan select(Plan plan, @Nullable Integer chunk, Path file) {
        if (chunk == null) {
            return plan;
        }
        Plan selected = plan.chunks().get(chunk);
        if (selected == null || !plan.chunked()) {
            throw new InputException(
                    file, "has no " + ChunkFile.name(chunk) + "; --chunk takes a number from chunk-genome");
        }
        return selected;
    }
}
