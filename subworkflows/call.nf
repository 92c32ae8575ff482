include { MERGE_PEAKS } from '../modules/merge_peaks'
include { PREDICT } from '../modules/predict'
include { REPORT } from '../modules/report'
include { SEGMENT } from './segment'

workflow CALL {
    take:
    cohort // [meta, sheet, bigWigs]
    scope // [regions, exclude]
    labels // only to be drawn in the report
    count
    model

    main:
    SEGMENT(cohort, scope, [], count, model)
    PREDICT(SEGMENT.out.chunks, model)
    MERGE_PEAKS(PREDICT.out.predictions.map { meta, path -> [meta.study, path] }.groupTuple(sort: { path -> path.name }))
    results = MERGE_PEAKS.out.results.map { meta, paths ->
        def folder = paths.find { path -> path.name == 'samples' }
        [meta, paths - [folder], folder.listFiles().toList().sort()]
    }
    REPORT(results, cohort.map { _meta, sheet, bigwigs -> [sheet, bigwigs] }, model, labels)

    emit:
    igv = REPORT.out.igv.map { _meta, session -> session }
    outputs = SEGMENT.out.outputs.mix(PREDICT.out.predictions, REPORT.out.html, MERGE_PEAKS.out.results)
    versions = SEGMENT.out.versions.mix(PREDICT.out.version, MERGE_PEAKS.out.version, REPORT.out.version)
}
