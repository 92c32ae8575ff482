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
    REPORT(MERGE_PEAKS.out.results, cohort.map { _meta, sheet, bigwigs -> [sheet, bigwigs] }, model, labels)
    reported = MERGE_PEAKS.out.results.join(REPORT.out.html).join(REPORT.out.multiqc).join(REPORT.out.igv)

    emit:
    results = reported.map { _meta, tables, peaks, html, multiqc, igv -> [tables + [html, multiqc, igv], peaks] }
    outputs = SEGMENT.out.outputs.mix(PREDICT.out.predictions, REPORT.out.html, MERGE_PEAKS.out.results.map { _meta, tables, _peaks -> tables })
    versions = SEGMENT.out.versions.mix(PREDICT.out.version, MERGE_PEAKS.out.version, REPORT.out.version)
}
