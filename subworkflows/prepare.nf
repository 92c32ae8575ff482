// From any sample sheet to a cohort: a bigWig for each sample, and a sheet that names them as they are staged.

include { CHECK_SAMPLES } from '../modules/check_samples'
include { PREPARE_COVERAGE } from '../modules/prepare_coverage'
include { coverageFault } from './outdir'
include { expanded ; stagingFault } from './parameters'

// Finds a file as jointpeaks does: from the sheet's folder, or else from that of the sheet's target.
def locate(sheet, cell, sample) {
    def name = cell.startsWith('~/') ? expanded(cell) : cell
    def folders = sheet.isDirectory() ? [sheet] : [sheet.parent, sheet.toRealPath().parent]
    def places = folders.collect { folder -> folder.resolve(name) }
    def path = places.find { place -> place.isFile() }
    if (path == null) {
        error("${sheet}: for the sample ${sample} there is no file ${places[0]}; a relative path starts from the sheet's folder")
    }
    def message = stagingFault(path)
    if (message) {
        error(message)
    }
    return path
}

// Only meta.id, which is made of safe characters, reaches a command or a job's name.
// It does not depend on a row's place, so that adding a sample leaves the others cached.
def readSamples(plain, sheet, outdir) {
    def rows = plain.readLines('UTF-8').tail().collect { line -> line.split('\t', -1).toList() }
    def stems = rows.collect { row -> row[0].replaceAll(/[^A-Za-z0-9]+/, '_').take(100) }
    def uses = stems.countBy { stem -> stem.toLowerCase() }
    def samples = [rows, stems].transpose().collect { row, stem ->
        def id = uses[stem.toLowerCase()] > 1 ? "${stem}-${row[0].md5().take(12)}".toString() : stem
        def cell = row[3].startsWith('"') ? row[3][1..-2].replace('""', '"') : row[3]
        def path = locate(sheet, cell, row[0])
        [meta: [id: id], cells: row.take(3), control: row[5], path: path, prepared: !isBigWig(path)]
    }
    def message = coverageFault(outdir, sheet, samples)
    if (message) {
        error(message)
    }
    return samples
}

// Like run, the workflow reads a bigWig as it is, and tells one by its first bytes.
def isBigWig(path) {
    return path.withInputStream { stream -> stream.readNBytes(4).encodeHex().toString() in ['26fc8f88', '888ffc26'] }
}

def sheetText(samples, paths) {
    def rows = [samples, paths].transpose().collect { sample, path -> sample.cells + ["\"${path.replace('"', '""')}\"", sample.control] }
    return ([['sample', 'group', 'role', 'path', 'control']] + rows).collect { row -> row.join('\t') + '\n' }.join()
}

workflow PREPARE {
    take:
    study // [meta, sheet, label files]
    scope // [regions, exclude]
    given // [model file, preset]
    outdir

    main:
    CHECK_SAMPLES(study, scope, given)
    // Every file is found before the first is sent on, so a missing one queues no job.
    samples = CHECK_SAMPLES.out.sheet.join(study).map { _meta, plain, sheet, _labels -> readSamples(plain, sheet, outdir) }
    PREPARE_COVERAGE(samples.flatMap().filter { sample -> sample.prepared }.map { sample -> [sample.meta, sample.path] })

    // If a sample failed, the rest must not be called without it.
    ready = samples
        .map { all -> [all] }
        .combine(PREPARE_COVERAGE.out.coverage.toList().map { pairs -> pairs.collectEntries() })
        .map { all, made -> all.collect { sample -> sample.prepared ? sample + [path: made.get(sample.meta)] : sample } }
        .filter { all -> all.every { sample -> sample.path != null } }
    // Each module stages the Nth sample's file in the folder sampleN.
    staged = ready
        .map { all -> sheetText(all, all.withIndex().collect { sample, i -> "sample${i + 1}/${sample.path.name}" }) }
        .collectFile(name: 'samples.tsv')
    whole = study
        .combine(staged)
        .combine(ready.map { all -> [all.collect { sample -> sample.path }] })
        .map { meta, _sheet, _labels, sheet, bigwigs -> [meta, sheet, bigwigs] }

    emit:
    cohort = whole.first() // [meta, sheet, bigWigs]
    tracks = ready
    checked = CHECK_SAMPLES.out.sheet // [meta, plain sheet]
    model = CHECK_SAMPLES.out.model
    outputs = CHECK_SAMPLES.out.sheet.mix(PREPARE_COVERAGE.out.coverage)
    versions = CHECK_SAMPLES.out.version.mix(PREPARE_COVERAGE.out.version)
}
