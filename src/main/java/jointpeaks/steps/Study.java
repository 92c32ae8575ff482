package jointpeaks.steps;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jointpeaks.Log;
import jointpeaks.Workers;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Piece;
import jointpeaks.io.Plan;
import jointpeaks.io.SampleFile;
import jointpeaks.io.reads.ReadOptions;
import jointpeaks.io.result.Output;
import jointpeaks.io.result.ResultWriter;
import jointpeaks.io.step.Job;
import jointpeaks.io.step.ModelFile;
import jointpeaks.io.track.Cohort;
import jointpeaks.io.track.Preparer;
import jointpeaks.learn.Call;
import jointpeaks.learn.Example;
import jointpeaks.learn.Label;
import jointpeaks.learn.Model;
import jointpeaks.learn.TrainingSet;
import jointpeaks.segment.Finder;
import jointpeaks.segment.Solver;

/** A cohort and the regions to call in it, with the steps composed in memory. */
public record Study(Cohort cohort, List<Interval> regions, Solver solver, int threads, Log log) implements Closeable {
    /** Opens the samples, having first turned any that is not a bigWig into one in the given folder. */
    public static Study open(
            List<SampleFile> files,
            ReadOptions readOptions,
            Path coverageFolder,
            ChunkGenome.Scope scope,
            Solver solver,
            int threads,
            Log log)
            throws IOException {
        List<SampleFile> prepared = new ArrayList<>();
        Workers.map(files, threads, file -> Preparer.prepared(file, readOptions, coverageFolder, log), file -> {
            prepared.add(file);
            log.progress("Reading samples", prepared.size(), files.size());
        });
        Cohort cohort = Cohort.open(prepared, log);
        try {
            return new Study(cohort, scope.read(cohort, log), solver, threads, log);
        } catch (IOException | RuntimeException e) {
            cohort.close();
            throw e;
        }
    }

    /** The problems near the labels, at the given window sizes or else at those that the labels suggest. */
    public TrainingSet examples(List<Label> labels, Finder finder, List<Integer> windows) throws IOException {
        Plan plan = ChunkGenome.forTraining(regions, labels, windows, null, log);
        return LearnPenalty.examples(cohort, plan, solver, finder, threads, log);
    }

    /** Hands on the calls of some pieces in order. */
    public void call(Model model, List<Piece> pieces, Workers.Sink<Call> sink) throws IOException {
        Groups groups = new Groups(cohort.samples());
        Walk.Visit<Call> visit = (site, source) -> {
            Example example = SegmentRegion.solveSelected(solver, model, site, source);
            return example == null ? null : model.penalty().call(example, groups);
        };
        SegmentRegion.forModel(solver, model, threads).walk(cohort).visit(pieces, "Calling peaks", log, visit, sink);
    }

    /**
     * Calls all the regions, and writes the results and the model into a folder.
     *
     * @param outdated files to remove together with the folder's earlier results
     */
    public void callAll(Model model, Path folder, List<Path> outdated) throws IOException {
        model.checkSuits(cohort.samples(), log);
        Plan plan = ChunkGenome.forCalling(regions, 1);
        Job job = SegmentRegion.forModel(solver, model, threads)
                .header(cohort, plan)
                .job();
        try (ResultWriter results = ResultWriter.open(Output.in(folder), job)) {
            call(model, plan.pieces(), results::add);
            results.attach(folder.resolve("model.json"), ModelFile.toJson(model));
            results.commit(plan.bases(), outdated, log);
        }
    }

    @Override
    public void close() throws IOException {
        cohort.close();
    }
}
